package dev.genkan.roleadmin;

import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.permission.PermissionSet;
import dev.genkan.permission.Permissions;
import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireAdmin
@RequirePermission("roles:read")
final class RolePages {
    private static final Role BLANK = new Role("", "", "", false, PermissionSet.of());

    private final Roles roles;
    private final RoleEdits edits;
    private final PermissionCatalog catalog;

    /** What the editor shows for its present state: the ids that match its search, and the names of the changes. */
    record Preview(PermissionSet matches, List<String> added, List<String> removed) {}

    /** The form has only its button, but needs a place for errors. */
    record Deletion() {}

    RolePages(Roles roles, RoleEdits edits, PermissionCatalog catalog) {
        this.roles = roles;
        this.edits = edits;
        this.catalog = catalog;
    }

    @GetMapping("/admin/roles")
    View list(Page page) {
        return page.show(
                        page.text("roles"),
                        page.template("roleadmin/list", Map.of("roles", roles.all(), "holders", edits.holders())))
                .layout(Screen.Layout.CONSOLE);
    }

    @GetMapping("/admin/new-role")
    @RequirePermission("roles:create")
    View newRole(Page page, Form<RoleEdits.NewRole> form) {
        return editor(page, BLANK, form);
    }

    @PostMapping("/admin/new-role")
    @RequirePermission("roles:create")
    View create(Page page, CurrentUser actor, Form<RoleEdits.NewRole> form) {
        return form.submit(
                request -> edits.create(actor, request),
                page.redirect("/admin/roles", "notice.saved"),
                () -> editor(page, BLANK, form));
    }

    @GetMapping("/admin/roles/{id}")
    View edit(Page page, @PathVariable String id) {
        return editor(page, edits.get(id), page.form(RoleEdits.RolePatch.class));
    }

    @PostMapping("/admin/roles/{id}")
    @RequirePermission("roles:update")
    View update(Page page, CurrentUser actor, @PathVariable String id, Form<RoleEdits.RolePatch> form) {
        return form.submit(
                patch -> edits.update(actor, id, patch),
                page.redirect("/admin/roles", "notice.saved"),
                () -> edit(page, id));
    }

    @PostMapping("/admin/roles/{id}/delete")
    @RequirePermission("roles:delete")
    View delete(Page page, CurrentUser actor, @PathVariable String id, Form<Deletion> form) {
        return form.submit(
                unused -> edits.delete(actor, id),
                page.redirect("/admin/roles", "notice.deleted"),
                () -> edit(page, id));
    }

    @GetMapping("/admin/role-preview")
    @ResponseBody
    Preview preview(
            Page page,
            @RequestParam(defaultValue = "") String id,
            @RequestParam(defaultValue = "") String search,
            @RequestParam(defaultValue = "") List<String> permissions) {
        PermissionSet.Changes changes =
                roles.find(id).orElse(BLANK).permissions().changesTo(edits.parse(permissions));
        return new Preview(
                catalog.filter(search, page.language()), names(page, changes.added()), names(page, changes.removed()));
    }

    private List<String> names(Page page, PermissionSet permissions) {
        return permissions.stream()
                .map(each -> catalog.name(each, page.language()))
                .toList();
    }

    private View editor(Page page, Role role, Form<?> form) {
        CurrentUser actor = Guards.requireUser();
        boolean within = !role.id().equals(CurrentUser.SUPER_ADMIN)
                && roles.rightsOf(actor.id()).cover(role.rights());
        form.prefill("name", role.name())
                .prefill("description", role.description())
                .prefill("isAdmin", role.isAdmin())
                .prefill("permissions", role.permissions());
        PermissionSet ticked = PermissionSet.of(form.values("permissions").stream()
                .flatMap(id -> catalog.find(id).stream())
                .toList());
        Map<String, Object> parameters = Map.of(
                "role",
                role,
                "form",
                form,
                "catalog",
                catalog,
                "selection",
                catalog.selection(ticked),
                "deletion",
                page.form(Deletion.class),
                "editable",
                role.id().isEmpty() || (within && actor.permissions().has(Permissions.ROLES_UPDATE)),
                "deletable",
                !role.id().isEmpty() && within && actor.permissions().has(Permissions.ROLES_DELETE));
        return page.show(
                        role.id().isEmpty() ? page.text("roles.new") : role.name(page),
                        page.template("roleadmin/editor", parameters))
                .layout(Screen.Layout.CONSOLE)
                .script("roles.js");
    }
}
