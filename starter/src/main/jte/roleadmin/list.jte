@import java.util.List
@import java.util.Map
@import dev.genkan.page.Page
@import dev.genkan.permission.Permissions
@import dev.genkan.role.Role
@param Page page
@param List<Role> roles
@param Map<String, Long> holders
<div class="row spread">
    <h1>${page.text("roles")}</h1>
    @if(page.may(Permissions.ROLES_CREATE))
        <a class="button primary" href="${page.link("/admin/new-role")}">${page.icon("plus")}${page.text("roles.new")}</a>
    @endif
</div>
<section class="panel">
    <ul class="list wrapping">
        @for(Role role : roles)
            <li>
                <span class="grow">
                    <a href="${page.link("/admin/roles/" + role.id())}"><bdi>${role.name(page)}</bdi></a>
                    <small><bdi>${role.description(page)}</bdi></small>
                </span>
                @if(role.isAdmin())
                    <span class="badge success">${page.text("field.isAdmin")}</span>
                @endif
                <span class="badge">${page.text("roles.permissionCount", role.permissions().size())}</span>
                <span class="badge">${page.text("users.count", holders.getOrDefault(role.id(), 0L))}</span>
            </li>
        @endfor
    </ul>
</section>
