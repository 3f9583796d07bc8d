package dev.genkan.permission;

import java.util.List;

/**
 * Permissions that the role editor shows together. Declare one as a bean to register them; groups with the same id
 * are merged. Its texts are {@code permission.group.<id>} and {@code permission.group.<id>.description}.
 *
 * @param id such as {@code content}
 * @param icon the name of an icon
 * @param permissions in the order in which to show them
 */
public record PermissionGroup(String id, String icon, List<Permission> permissions) {

    /** Copies the permissions. */
    public PermissionGroup {
        permissions = List.copyOf(permissions);
    }

    /** A group of these permissions. */
    public static PermissionGroup of(String id, String icon, Permission... permissions) {
        return new PermissionGroup(id, icon, List.of(permissions));
    }
}
