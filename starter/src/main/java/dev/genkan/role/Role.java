package dev.genkan.role;

import dev.genkan.permission.PermissionSet;

/**
 * A named set of permissions.
 *
 * @param id such as {@code content-manager}
 * @param name for people
 * @param description for people
 * @param isAdmin whether it opens the console
 * @param permissions what it allows
 */
public record Role(String id, String name, String description, boolean isAdmin, PermissionSet permissions) {}
