package dev.genkan.permission;

import java.util.List;

/** The permissions that the starter itself enforces. */
public final class Permissions {
    /** See the list of users. */
    public static final Permission USERS_READ = new Permission("users", "read");
    /** Create and invite users. */
    public static final Permission USERS_CREATE = new Permission("users", "create");
    /** Disable users, set their plan, end their sessions and issue reset links. */
    public static final Permission USERS_UPDATE = new Permission("users", "update");
    /** Delete users. */
    public static final Permission USERS_DELETE = new Permission("users", "delete");
    /** Give and take roles. */
    public static final Permission USERS_ASSIGN_ROLES = new Permission("users", "assignRoles");
    /** See the roles. */
    public static final Permission ROLES_READ = new Permission("roles", "read");
    /** Create roles. */
    public static final Permission ROLES_CREATE = new Permission("roles", "create");
    /** Edit roles. */
    public static final Permission ROLES_UPDATE = new Permission("roles", "update");
    /** Delete roles. */
    public static final Permission ROLES_DELETE = new Permission("roles", "delete");
    /** See the site's figures. */
    public static final Permission ANALYTICS_READ = new Permission("analytics", "read");
    /** Download the site's figures. */
    public static final Permission ANALYTICS_EXPORT = new Permission("analytics", "export");
    /** Change the site's settings and read the audit log. */
    public static final Permission SYSTEM_SETTINGS = new Permission("system", "settings");

    static final List<PermissionGroup> GROUPS = List.of(
            PermissionGroup.of(
                    "users",
                    "users",
                    USERS_READ,
                    USERS_CREATE,
                    USERS_UPDATE,
                    USERS_DELETE,
                    USERS_ASSIGN_ROLES,
                    ROLES_READ,
                    ROLES_CREATE,
                    ROLES_UPDATE,
                    ROLES_DELETE),
            PermissionGroup.of("system", "sliders", ANALYTICS_READ, ANALYTICS_EXPORT, SYSTEM_SETTINGS));

    private Permissions() {}
}
