package dev.genkan.role;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.permission.PermissionSet;
import java.util.List;

/**
 * A named set of permissions. One that is declared as a bean is created at the first start with it; from then on it is
 * the administrators' to change or delete.
 *
 * @param id such as {@code content-manager}
 * @param name for people
 * @param description for people
 * @param isAdmin whether it opens the console
 * @param permissions what it allows
 */
public record Role(String id, String name, String description, boolean isAdmin, PermissionSet permissions) {
    /** The name in the visitor's language: the text {@code role.<id>}, unless an administrator has renamed it. */
    public String name(Page page) {
        return page.translated("role." + id, name);
    }

    /** The same for the description, whose text is {@code role.<id>.description}. */
    public String description(Page page) {
        return page.translated("role." + id + ".description", description);
    }

    /** What the role gives. */
    @Internal
    public CurrentUser.Rights rights() {
        return new CurrentUser.Rights(List.of(id), permissions, isAdmin, id.equals(CurrentUser.SUPER_ADMIN));
    }
}
