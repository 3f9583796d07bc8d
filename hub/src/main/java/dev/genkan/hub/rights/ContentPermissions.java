package dev.genkan.hub.rights;

import dev.genkan.permission.Permission;
import dev.genkan.permission.PermissionGroup;

/** What staff may do in the public directory. */
public final class ContentPermissions {
    public static final Permission ITEMS_READ = new Permission("items", "read");
    public static final Permission ITEMS_CREATE = new Permission("items", "create");
    public static final Permission ITEMS_UPDATE = new Permission("items", "update");
    public static final Permission ITEMS_DELETE = new Permission("items", "delete");
    public static final Permission ITEMS_REVIEW = new Permission("items", "review");
    public static final Permission ITEMS_APPROVE = new Permission("items", "approve");
    public static final Permission ITEMS_REJECT = new Permission("items", "reject");
    public static final Permission CATEGORIES_READ = new Permission("categories", "read");
    public static final Permission CATEGORIES_CREATE = new Permission("categories", "create");
    public static final Permission CATEGORIES_UPDATE = new Permission("categories", "update");
    public static final Permission CATEGORIES_DELETE = new Permission("categories", "delete");
    public static final Permission TAGS_READ = new Permission("tags", "read");
    public static final Permission TAGS_CREATE = new Permission("tags", "create");
    public static final Permission TAGS_UPDATE = new Permission("tags", "update");
    public static final Permission TAGS_DELETE = new Permission("tags", "delete");

    static final PermissionGroup GROUP = PermissionGroup.of(
            "content",
            "grid",
            ITEMS_READ,
            ITEMS_CREATE,
            ITEMS_UPDATE,
            ITEMS_DELETE,
            ITEMS_REVIEW,
            ITEMS_APPROVE,
            ITEMS_REJECT,
            CATEGORIES_READ,
            CATEGORIES_CREATE,
            CATEGORIES_UPDATE,
            CATEGORIES_DELETE,
            TAGS_READ,
            TAGS_CREATE,
            TAGS_UPDATE,
            TAGS_DELETE);

    private ContentPermissions() {}
}
