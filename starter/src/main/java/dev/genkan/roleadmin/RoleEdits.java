package dev.genkan.roleadmin;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.audit.AuditLog;
import dev.genkan.identity.CurrentUser;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.permission.PermissionSet;
import dev.genkan.problem.Refusal;
import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Changes roles in an administrator's name, never beyond what they hold themselves. */
final class RoleEdits {
    private static final int LONGEST_ID = 50;

    private final Database database;
    private final Roles roles;
    private final PermissionCatalog catalog;
    private final AuditLog audit;

    record NewRole(
            @Size(max = LONGEST_ID)
            @Pattern(regexp = "[a-z0-9][a-z0-9_\\-]*", message = "{validation.roleId}")
            @Nullable
            String id,

            @NotBlank @Size(max = 100) String name,
            @Size(max = 500) String description,
            Boolean isAdmin,
            List<String> permissions) {
        NewRole {
            id = Normalise.lowerCase(id);
            name = Normalise.trim(name);
            description = Normalise.trim(description);
            isAdmin = Boolean.TRUE.equals(isAdmin);
            permissions = Normalise.list(permissions);
        }
    }

    record RolePatch(
            Sent<@NotBlank @Size(max = 100) String> name,
            Sent<@Size(max = 500) String> description,
            Sent<@NotNull Boolean> isAdmin,
            Sent<@NotNull List<String>> permissions) {
        RolePatch {
            name = name.map(Normalise::trim);
            description = description.map(Normalise::trim);
            permissions = permissions.map(Normalise::list);
        }
    }

    RoleEdits(Database database, Roles roles, PermissionCatalog catalog, AuditLog audit) {
        this.database = database;
        this.roles = roles;
        this.catalog = catalog;
        this.audit = audit;
    }

    Role get(String id) {
        return roles.find(id).orElseThrow(Refusal::notFound);
    }

    Role create(CurrentUser actor, NewRole request) {
        Role role = new Role(
                requireNonNullElse(request.id(), idFor(request.name())),
                request.name(),
                request.description(),
                request.isAdmin(),
                parse(request.permissions()));
        roles.keepingASuperAdmin(() -> {
            roles.requireHeld(actor.id(), role.rights(), "NOT_HELD");
            if (!roles.create(role)) {
                throw Refusal.of(HttpStatus.CONFLICT, "ROLE_EXISTS").at(request.id() == null ? "name" : "id");
            }
            audit.admin("role.created", role.name(), role.permissions().toString());
        });
        return role;
    }

    Role update(CurrentUser actor, String id, RolePatch patch) {
        roles.keepingASuperAdmin(() -> {
            Role old = changeable(actor, id);
            Role role = new Role(
                    id,
                    patch.name().orElse(old.name(), ""),
                    patch.description().orElse(old.description(), ""),
                    patch.isAdmin().orElse(old.isAdmin(), false),
                    patch.permissions().map(this::parse).orElse(old.permissions(), PermissionSet.of()));
            roles.requireHeld(actor.id(), role.rights(), "NOT_HELD");
            roles.update(role);
            PermissionSet.Changes changes = old.permissions().changesTo(role.permissions());
            audit.admin(
                    "role.changed",
                    role.name(),
                    "+" + changes.added() + " -" + changes.removed() + " isAdmin: " + role.isAdmin());
        });
        return get(id);
    }

    void delete(CurrentUser actor, String id) {
        roles.keepingASuperAdmin(() -> {
            Role role = changeable(actor, id);
            roles.delete(id);
            audit.admin("role.deleted", role.name(), "");
        });
    }

    PermissionSet parse(List<String> ids) {
        return PermissionSet.of(ids.stream()
                .filter(id -> !id.isEmpty())
                .map(id -> catalog.find(id).orElseThrow(() -> Refusal.invalid("permissions", "permission.unknown", id)))
                .toList());
    }

    Map<String, Long> holders() {
        Map<String, Long> holders = new HashMap<>();
        database.sql("SELECT role_id, count(*) FROM genkan_user_role GROUP BY role_id")
                .query(row -> {
                    holders.put(row.getString(1), row.getLong(2));
                });
        return holders;
    }

    /** Changing a role changes those who have it, so the actor must hold their other roles too. Super-admins lose nothing. */
    private Role changeable(CurrentUser actor, String id) {
        Role role = get(id);
        roles.requireHeld(actor.id(), role.rights(), "NOT_HELD");
        database.sql("""
                SELECT DISTINCT o.role_id FROM genkan_user_role r JOIN genkan_user_role o ON o.user_id = r.user_id
                WHERE r.role_id = ? AND r.user_id NOT IN (SELECT user_id FROM genkan_user_role WHERE role_id = ?)""")
                .params(id, CurrentUser.SUPER_ADMIN)
                .query((row, index) -> row.getString(1))
                .list()
                .forEach(other -> roles.requireHeld(actor.id(), get(other).rights(), "HOLDS_MORE"));
        return role;
    }

    private static String idFor(String name) {
        String slug = Normalise.key(name).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        boolean spelt = name.chars().allMatch(letter -> letter < 128) && !slug.isEmpty() && slug.length() <= LONGEST_ID;
        return spelt ? slug : "role-" + RandomTokens.digest(Normalise.key(name)).substring(0, 8);
    }
}
