@import dev.genkan.validation.Form
@import java.util.Map
@import dev.genkan.language.Message
@import dev.genkan.page.Page
@import dev.genkan.permission.Permission
@import dev.genkan.permission.PermissionCatalog
@import dev.genkan.permission.PermissionGroup
@import dev.genkan.role.Role
@param Page page
@param Role role
@param Form<?> form
@param Form<?> deletion
@param PermissionCatalog catalog
@param Map<Permission, Boolean> selection
@param Boolean editable
@param Boolean deletable
<h1><bdi>${role.id().isEmpty() ? page.text("roles.new") : role.name(page)}</bdi></h1>
@if(!editable)
    <p class="banner">${page.text(role.id().equals("super-admin") ? "error.ROLE_FIXED" : "roles.readOnly")}</p>
@endif
<form id="role" method="post" action="${page.link(role.id().isEmpty() ? "/admin/new-role" : "/admin/roles/" + role.id())}" data-role="${role.id()}" data-preview="${page.link("/admin/role-preview")}">
    ${page.csrf()}
    ${page.errors(form)}
    <fieldset class="panel" disabled="${!editable}">
        <div class="pair">
            ${page.field(form, "name").autocomplete("off")}
            ${page.field(form, "description")}
        </div>
        ${page.field(form, "isAdmin").type("checkbox").hint("roles.isAdmin.hint")}
    </fieldset>
    <input type="search" id="permission-search" placeholder="${page.text("roles.search")}" aria-label="${page.text("roles.search")}">
    <input type="hidden" name="permissions" value="">
    @for(Message message : form.errors("permissions"))
        <p class="banner error" role="alert">${page.text(message)}</p>
    @endfor
    @for(PermissionGroup group : catalog.groups())
        <fieldset class="panel" data-group disabled="${!editable}" aria-labelledby="group-${group.id()}">
            <div class="row">
                ${page.icon(group.icon())}
                <div class="grow"><h2 id="group-${group.id()}">${catalog.name(group, page.language())}</h2><small>${catalog.description(group, page.language())}</small></div>
                @if(editable)
                    <button type="button" class="button small" data-toggle>${page.text("roles.toggle")}</button>
                @endif
            </div>
            <div class="pair">
                @for(Permission permission : catalog.byGroup(group.id()))
                    <label class="choice">
                        <input type="checkbox" name="permissions" value="${permission.id()}" checked="${(boolean) selection.get(permission)}" disabled="${!page.may(permission)}">
                        <span>${catalog.name(permission, page.language())}<small>${catalog.description(permission, page.language())}</small></span>
                    </label>
                @endfor
            </div>
        </fieldset>
    @endfor
    <p class="panel muted" id="no-match" hidden>${page.text("list.noMatch")}</p>
    @if(editable)
        <div class="row savebar">
            <div class="grow" id="changes" role="status">
                <p class="muted" data-unchanged>${page.text("roles.unchanged")}</p>
                <p hidden><span class="badge success">${page.text("roles.added")}</span> <span data-added></span></p>
                <p hidden><span class="badge error">${page.text("roles.removed")}</span> <span data-removed></span></p>
            </div>
            <a class="button" href="${page.link("/admin/roles")}">${page.text("action.cancel")}</a>
            <button class="button primary">${page.text("action.save")}</button>
        </div>
    @endif
</form>
@if(deletable || deletion.refusal() != null)
    <details class="panel fold" open="${deletion.refusal() != null}">
        <summary class="refused">${page.text("roles.delete")}</summary>
        <form method="post" action="${page.link("/admin/roles/" + role.id() + "/delete")}">
            ${page.csrf()}
            ${page.errors(deletion)}
            <p class="muted">${page.text("roles.delete.lead")}</p>
            <div><button class="button danger">${page.icon("trash")}${page.text("action.delete")}</button></div>
        </form>
    </details>
@endif
