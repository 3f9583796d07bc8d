package dev.genkan.role;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.SessionCache;
import dev.genkan.permission.Permission;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.permission.PermissionSet;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** Keeps roles and gives them to users. It checks nobody's rights: that is for the caller. */
public final class Roles {
    private final Database database;
    private final PermissionCatalog catalog;
    private final SessionCache sessions;
    private final Clock clock;

    Roles(Database database, PermissionCatalog catalog, SessionCache sessions, Clock clock) {
        this.clock = clock;
        this.database = database;
        this.catalog = catalog;
        this.sessions = sessions;
    }

    /** Every role, the oldest first. */
    public List<Role> all() {
        return database.sql("SELECT * FROM genkan_role ORDER BY created_at, id")
                .query(this::read)
                .list();
    }

    /** The role with this id. */
    public Optional<Role> find(String id) {
        return database.sql("SELECT * FROM genkan_role WHERE id = ?")
                .param(id)
                .query(this::read)
                .optional();
    }

    /** Creates the role, and says whether it did: its id may be taken. */
    public boolean create(Role role) {
        return database.update(
                        "INSERT INTO genkan_role VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        role.id(),
                        role.name(),
                        role.description(),
                        role.isAdmin(),
                        stored(role),
                        clock.millis())
                == 1;
    }

    /** Replaces the role with this id. It counts from everybody's next request. */
    public void update(Role role) {
        change(
                role.id(),
                () -> database.update(
                        "UPDATE genkan_role SET name = ?, description = ?, is_admin = ?, permissions = ? WHERE id = ?",
                        role.name(),
                        role.description(),
                        role.isAdmin(),
                        stored(role),
                        role.id()));
    }

    /** Deletes the role and takes it from all who have it. */
    public void delete(String id) {
        change(id, () -> {
            database.update("DELETE FROM genkan_user_role WHERE role_id = ?", id);
            database.update("DELETE FROM genkan_role WHERE id = ?", id);
        });
    }

    /** The roles of a user. */
    public List<Role> of(String userId) {
        return database.sql("""
                SELECT r.* FROM genkan_role r JOIN genkan_user_role u ON u.role_id = r.id
                WHERE u.user_id = ? ORDER BY r.created_at, r.id""").param(userId).query(this::read).list();
    }

    /** Replaces a user's roles. It counts from their next request. The last super-admin cannot lose that role. */
    public void assign(String userId, Collection<String> roleIds) {
        keepingASuperAdmin(() -> {
            database.update("DELETE FROM genkan_user_role WHERE user_id = ?", userId);
            for (String roleId : new LinkedHashSet<>(roleIds)) {
                if (find(roleId).isEmpty()) {
                    throw Refusal.invalid("roles", "role.unknown", roleId);
                }
                database.update("INSERT INTO genkan_user_role (user_id, role_id) VALUES (?, ?)", userId, roleId);
            }
            sessions.invalidateUser(userId);
        });
    }

    /** What a user's roles add up to. */
    @Internal
    public CurrentUser.Rights rightsOf(String userId) {
        List<Role> roles = of(userId);
        PermissionSet permissions = PermissionSet.of(catalog.all().stream()
                .filter(permission ->
                        roles.stream().anyMatch(role -> role.permissions().has(permission)))
                .toList());
        return new CurrentUser.Rights(
                roles.stream().map(Role::id).toList(),
                permissions,
                roles.stream().anyMatch(Role::isAdmin),
                permissions.equals(catalog.all()));
    }

    /** Refuses unless the user holds all of these rights, by the database and not by a cache. */
    @Internal
    public void requireHeld(String userId, CurrentUser.Rights rights, String code) {
        if (!rightsOf(userId).cover(rights)) {
            throw Refusal.of(HttpStatus.FORBIDDEN, code);
        }
    }

    /** Makes the change, unless it leaves no active super-admin. Such changes run one at a time. */
    @Internal
    public void keepingASuperAdmin(Runnable change) {
        database.write(() -> {
            // Locks the role's row: two requests would otherwise each count on the other's super-admin.
            database.update("UPDATE genkan_role SET created_at = created_at WHERE id = ?", CurrentUser.SUPER_ADMIN);
            boolean hadOne = hasActiveSuperAdmin();
            change.run();
            if (hadOne && !hasActiveSuperAdmin()) {
                throw Refusal.of(HttpStatus.CONFLICT, "LAST_SUPER_ADMIN");
            }
        });
    }

    private void change(String id, Runnable change) {
        if (id.equals(CurrentUser.SUPER_ADMIN)) {
            throw Refusal.of(HttpStatus.CONFLICT, "ROLE_FIXED");
        }
        database.write(() -> {
            change.run();
            sessions.invalidateAll();
        });
    }

    private static String stored(Role role) {
        return role.permissions().stream().map(Permission::id).collect(Collectors.joining(" "));
    }

    private boolean hasActiveSuperAdmin() {
        return database.sql("""
                SELECT count(*) FROM genkan_user_role r JOIN genkan_user u ON u.id = r.user_id
                WHERE r.role_id = ? AND NOT u.disabled""")
                        .param(CurrentUser.SUPER_ADMIN)
                        .query(Long.class)
                        .single()
                > 0;
    }

    private Role read(ResultSet row, int index) throws SQLException {
        String id = row.getString("id");
        PermissionSet permissions = id.equals(CurrentUser.SUPER_ADMIN)
                ? catalog.all()
                : PermissionSet.of(Stream.of(row.getString("permissions").split(" "))
                        .flatMap(stored -> catalog.find(stored).stream())
                        .toList());
        return new Role(
                id, row.getString("name"), row.getString("description"), row.getBoolean("is_admin"), permissions);
    }
}
