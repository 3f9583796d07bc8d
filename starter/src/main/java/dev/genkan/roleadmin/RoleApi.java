package dev.genkan.roleadmin;

import dev.genkan.guard.RequirePermission;
import dev.genkan.identity.CurrentUser;
import dev.genkan.language.Language;
import dev.genkan.page.Page;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.route.StarterRoutes;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;

@StarterRoutes
@ResponseBody
final class RoleApi {
    private final Roles roles;
    private final RoleEdits edits;
    private final PermissionCatalog catalog;

    record Described(String id, String name, String description, String group) {}

    RoleApi(Roles roles, RoleEdits edits, PermissionCatalog catalog) {
        this.roles = roles;
        this.edits = edits;
        this.catalog = catalog;
    }

    @GetMapping("/api/permissions")
    Map<String, List<Described>> permissions(Page page, @RequestParam(defaultValue = "") String search) {
        Language language = page.language();
        return Map.of(
                "items",
                catalog.filter(search, language).stream()
                        .map(each -> new Described(
                                each.id(),
                                catalog.name(each, language),
                                catalog.description(each, language),
                                catalog.groupOf(each).id()))
                        .toList());
    }

    @GetMapping("/api/admin/roles")
    @RequirePermission("roles:read")
    Listing<Role> list(Paging paging) {
        return paging.cut(roles.all());
    }

    @GetMapping("/api/admin/roles/{id}")
    @RequirePermission("roles:read")
    Role get(@PathVariable String id) {
        return edits.get(id);
    }

    @PostMapping("/api/admin/roles")
    @RequirePermission("roles:create")
    @ResponseStatus(HttpStatus.CREATED)
    Role create(CurrentUser actor, @Valid @RequestBody RoleEdits.NewRole request) {
        return edits.create(actor, request);
    }

    @PatchMapping("/api/admin/roles/{id}")
    @RequirePermission("roles:update")
    Role update(CurrentUser actor, @PathVariable String id, @Valid @RequestBody RoleEdits.RolePatch patch) {
        return edits.update(actor, id, patch);
    }

    @DeleteMapping("/api/admin/roles/{id}")
    @RequirePermission("roles:delete")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(CurrentUser actor, @PathVariable String id) {
        edits.delete(actor, id);
    }
}
