@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import java.util.List
@import dev.genkan.paging.Listing
@import dev.genkan.useradmin.ManagedUser
@import dev.genkan.page.Page
@import dev.genkan.permission.Permissions
@import dev.genkan.plan.PlanNames
@import dev.genkan.role.Role
@import java.util.stream.Stream
@param Page page
@param Listing<ManagedUser> users
@param Form<?> filter
@param List<Role> roles
!{var roleOptions = Stream.concat(Stream.of(new Field.Option("", page.text("users.status.any"), "")), roles.stream().map(role -> new Field.Option(role.id(), role.name(page), ""))).toList();}
<div class="row">
    <h1>${page.text("users")}</h1>
    <span class="muted">${page.text("users.count", users.total())}</span>
    <span class="grow"></span>
    @if(page.may(Permissions.USERS_CREATE))
        <a class="button primary" href="${page.link("/admin/new-user")}">${page.icon("plus")}${page.text("users.new")}</a>
    @endif
</div>
<form class="filters" action="${page.link("/admin/users")}">
    ${page.field(filter, "search").type("search")}
    ${page.field(filter, "role").type("select").options(roleOptions)}
    ${page.field(filter, "status").type("select").options(Field.Option.named(page, "users.status.", "", "active", "disabled"))}
    <button class="button">${page.text("action.filter")}</button>
</form>
@if(users.items().isEmpty())
    <p class="panel muted">${page.text("list.noMatch")}</p>
@else
    <div class="table" tabindex="0">
        <table>
            <thead><tr>
                @for(String column : List.of("field.username", "roles", "field.plan", "users.joined"))
                    <th scope="col">${page.text(column)}</th>
                @endfor
            </tr></thead>
            <tbody>
            @for(ManagedUser user : users.items())
                <tr>
                    <td class="grow">
                        <a href="${page.link("/admin/users/" + user.id())}"><bdi>${user.username()}</bdi></a> <bdi class="muted">${user.displayName()}</bdi>
                        @if(user.disabled())
                            <span class="badge error">${page.text("users.status.disabled")}</span>
                        @endif
                        <small><bdi>${user.email()}</bdi></small>
                    </td>
                    <td>
                        @for(Role role : roles)
                            @if(user.roles().contains(role.id()))
                                <bdi class="badge">${role.name(page)}</bdi>
                            @endif
                        @endfor
                    </td>
                    <td>${page.text(PlanNames.of(user.plan()))}</td>
                    <td class="muted">${page.time(user.createdAt())}</td>
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
@endif
${page.pager(users)}
