@import dev.genkan.confirmation.Confirmation
@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.useradmin.ManagedUser
@import java.util.Map
@import dev.genkan.language.Message
@import dev.genkan.page.Page
@import dev.genkan.permission.Permissions
@import dev.genkan.plan.PlanNames
@import dev.genkan.role.Role
@param Page page
@param ManagedUser user
@param Map<String, Form<?>> forms
@param Confirmation confirmation
@param String resetLink
@param Boolean changeable
@param List<Role> roles
@param List<Field.Option> plans
!{String path = "/admin/users/" + user.id();}
<div class="row">
    <h1><bdi>${user.username()}</bdi></h1>
    <span class="badge ${user.disabled() ? "error" : "success"}">${page.text(user.disabled() ? "users.status.disabled" : "users.status.active")}</span>
</div>
<p class="muted">
    @if(user.email() != null)
        <bdi>${user.email()}</bdi> (${page.text(user.emailVerified() ? "users.verified" : "users.unverified")}) ·
    @endif
    ${page.text(PlanNames.of(user.plan()))} · ${page.text("users.joined")} ${page.time(user.createdAt())}
</p>
@if(!changeable)
    <p class="banner warning">${page.text("error.HOLDS_MORE")}</p>
@endif
@if(changeable && page.may(Permissions.USERS_ASSIGN_ROLES))
    !{Form<?> roleForm = forms.get("roles");}
    <section class="panel" id="roles">
        <h2>${page.text("roles")}</h2>
        <form method="post" action="${page.link(path + "/roles")}">
            ${page.csrf()}
            ${page.errors(roleForm)}
            <input type="hidden" name="roles" value="">
            <div class="pair">
                @for(Role role : roles)
                    <label class="choice boxed">
                        <input type="checkbox" name="roles" value="${role.id()}" checked="${roleForm.values("roles").contains(role.id())}">
                        <span><bdi>${role.name(page)}</bdi><small><bdi>${role.description(page)}</bdi></small></span>
                    </label>
                @endfor
            </div>
            @for(Message message : roleForm.errors("roles"))
                <p class="banner error" role="alert">${page.text(message)}</p>
            @endfor
            ${confirmation.field(page, roleForm, "confirm-roles")}
            <div><button class="button">${page.text("users.saveRoles")}</button></div>
        </form>
    </section>
@endif
@if(changeable && page.may(Permissions.USERS_UPDATE))
    <section class="panel" id="user-plan">
        <h2>${page.text("field.plan")}</h2>
        <form method="post" action="${page.link(path + "/plan")}">
            ${page.csrf()}
            ${page.errors(forms.get("plan"))}
            <div class="pair">
                ${page.field(forms.get("plan"), "plan").type("select").options(plans)}
                ${page.field(forms.get("plan"), "until").type("date").hint("users.until.hint")}
            </div>
            <div><button class="button">${page.text("users.savePlan")}</button></div>
        </form>
    </section>
    <section class="panel" id="access">
        <h2>${page.text("users.access")}</h2>
        <p class="muted">${page.text("users.access.lead")}</p>
        ${page.errors(forms.get("access"))}
        <form class="row" method="post" action="${page.link(path + "/access")}">
            ${page.csrf()}
            <button class="button" name="action" value="signOut">${page.text("users.endSessions")}</button>
            <button class="button ${user.disabled() ? "" : "danger"}" name="action" value="${user.disabled() ? "enable" : "disable"}">${page.text(user.disabled() ? "users.enable" : "users.disable")}</button>
        </form>
    </section>
    <details class="panel fold" id="reset" open="${forms.get("reset").refusal() != null || !resetLink.isEmpty()}">
        <summary>${page.text("users.reset")}</summary>
        @if(resetLink.isEmpty())
            <form method="post" action="${page.link(path + "/reset-link#reset")}">
                ${page.csrf()}
                ${page.errors(forms.get("reset"))}
                ${confirmation.field(page, forms.get("reset"), "confirm-reset")}
                <div><button class="button">${page.icon("link")}${page.text("users.reset.issue")}</button></div>
            </form>
        @else
            @template.parts.secret(page = page, lead = page.text("users.reset.issued"), value = resetLink)
        @endif
    </details>
@endif
@if(changeable && page.may(Permissions.USERS_DELETE))
    <details class="panel fold" id="delete" open="${forms.get("delete").refusal() != null}">
        <summary class="refused">${page.text("users.delete")}</summary>
        <form method="post" action="${page.link(path + "/delete")}">
            ${page.csrf()}
            <p class="muted">${page.text("users.delete.lead")}</p>
            ${page.errors(forms.get("delete"))}
            ${confirmation.field(page, forms.get("delete"), "confirm-delete")}
            <div><button class="button danger">${page.icon("trash")}${page.text("profile.delete.submit")}</button></div>
        </form>
    </details>
@endif
