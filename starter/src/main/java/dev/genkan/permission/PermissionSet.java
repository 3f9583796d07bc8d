package dev.genkan.permission;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable set of permissions. Two are equal when they hold the same, in any order. */
public final class PermissionSet extends AbstractSet<Permission> {
    private final Set<Permission> permissions;

    private PermissionSet(Set<Permission> permissions) {
        this.permissions = Collections.unmodifiableSet(permissions);
    }

    /**
     * The difference between two sets.
     *
     * @param added in the new set only
     * @param removed in the old set only
     */
    public record Changes(PermissionSet added, PermissionSet removed) {}

    /** The set of these permissions. */
    public static PermissionSet of(Permission... permissions) {
        return of(List.of(permissions));
    }

    /** The set of these permissions. */
    public static PermissionSet of(Collection<Permission> permissions) {
        return new PermissionSet(new LinkedHashSet<>(permissions));
    }

    /** The permissions that are ticked in an editor's state; the reverse of {@link PermissionCatalog#selection}. */
    public static PermissionSet ofSelection(Map<Permission, Boolean> selection) {
        return of(selection.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList());
    }

    /** Whether it holds this one. */
    public boolean has(Permission permission) {
        return permissions.contains(permission);
    }

    /** Whether it holds this action on this resource. */
    public boolean has(String resource, String action) {
        return Permission.parse(resource + ":" + action).filter(this::has).isPresent();
    }

    /** Whether it holds at least one of these. */
    public boolean hasAny(Permission... wanted) {
        return Arrays.stream(wanted).anyMatch(this::has);
    }

    /** Whether it holds every one of these. */
    public boolean hasAll(Permission... wanted) {
        return containsAll(List.of(wanted));
    }

    /** Whether it may create, update or delete the resource. */
    public boolean canManage(String resource) {
        return hasAnyAction(resource, "create", "update", "delete");
    }

    /** Whether it may review, approve or reject items. */
    public boolean canReviewItems() {
        return hasAnyAction("items", "review", "approve", "reject");
    }

    /** Whether it may create, update or delete users, or give them roles. */
    public boolean canManageUsers() {
        return canManage("users") || has(Permissions.USERS_ASSIGN_ROLES);
    }

    /** Whether it may create, update or delete roles. */
    public boolean canManageRoles() {
        return canManage("roles");
    }

    /** Whether it may see the site's figures. */
    public boolean canViewAnalytics() {
        return has(Permissions.ANALYTICS_READ);
    }

    /** What is added and removed on the way from this set to the other. */
    public Changes changesTo(PermissionSet next) {
        return new Changes(next.without(this), without(next));
    }

    @Override
    public Iterator<Permission> iterator() {
        return permissions.iterator();
    }

    @Override
    public boolean contains(@Nullable Object permission) {
        return permissions.contains(permission);
    }

    @Override
    public int size() {
        return permissions.size();
    }

    private PermissionSet without(PermissionSet other) {
        return of(stream().filter(permission -> !other.has(permission)).toList());
    }

    private boolean hasAnyAction(String resource, String... actions) {
        return Arrays.stream(actions).anyMatch(action -> has(resource, action));
    }
}
