package dev.genkan.permission;

import dev.genkan.Misconfiguration;
import dev.genkan.language.Language;
import dev.genkan.language.Texts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * Every registered permission. The texts of one are {@code permission.<resource>.<action>} and the same with
 * {@code .description}; without them a name is made from the words, such as "Approve Items".
 */
public final class PermissionCatalog {
    private final List<PermissionGroup> groups;
    private final PermissionSet all;
    private final Texts texts;

    PermissionCatalog(List<PermissionGroup> registered, Texts texts) {
        Map<String, PermissionGroup> merged = new LinkedHashMap<>();
        Stream.concat(registered.stream(), Permissions.GROUPS.stream())
                .forEach(group -> merged.merge(group.id(), group, PermissionCatalog::merge));
        List<Permission> listed = merged.values().stream()
                .flatMap(group -> group.permissions().stream())
                .toList();
        this.groups = List.copyOf(merged.values());
        this.all = PermissionSet.of(listed);
        this.texts = texts;
        for (Permission permission : all) {
            if (Collections.frequency(listed, permission) > 1) {
                throw new Misconfiguration(
                        "The permission " + permission + " is in two groups.", "Register it in one group only.");
            }
        }
    }

    /** All of them. */
    public PermissionSet all() {
        return all;
    }

    /** The groups: the application's, then the starter's. */
    public List<PermissionGroup> groups() {
        return groups;
    }

    /** Those about one resource. */
    public PermissionSet byResource(String resource) {
        return where(permission -> permission.resource().equals(resource));
    }

    /** Those of one group. */
    public PermissionSet byGroup(String groupId) {
        return where(permission -> groupOf(permission).id().equals(groupId));
    }

    /** The group of a registered permission. */
    public PermissionGroup groupOf(Permission permission) {
        return groups.stream()
                .filter(group -> group.permissions().contains(permission))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The permission " + permission + " is not registered"));
    }

    /** The registered permission with this id. */
    public Optional<Permission> find(String id) {
        return Permission.parse(id).filter(all::has);
    }

    /** Whether a permission with this id is registered. */
    public boolean isValid(String id) {
        return find(id).isPresent();
    }

    /** The name for people. */
    public String name(Permission permission, Language language) {
        return text(key(permission), language, words(permission.action()) + " " + words(permission.resource()));
    }

    /** The name for people. */
    public String name(PermissionGroup group, Language language) {
        return text("permission.group." + group.id(), language, words(group.id()));
    }

    /** One sentence on what it allows. */
    public String description(Permission permission, Language language) {
        return text(key(permission) + ".description", language, "");
    }

    /** One sentence on what the group covers. */
    public String description(PermissionGroup group, Language language) {
        return text("permission.group." + group.id() + ".description", language, "");
    }

    /** An editor's state: every permission, ticked if the set holds it. */
    public Map<Permission, Boolean> selection(PermissionSet selected) {
        Map<Permission, Boolean> state = new LinkedHashMap<>();
        all.forEach(permission -> state.put(permission, selected.has(permission)));
        return state;
    }

    /** Those in whose id or name every word of the query occurs, in any case. */
    public PermissionSet filter(String query, Language language) {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        return where(permission -> words.stream()
                .allMatch((permission + " " + name(permission, language)).toLowerCase(Locale.ROOT)::contains));
    }

    private PermissionSet where(Predicate<Permission> test) {
        return PermissionSet.of(all.stream().filter(test).toList());
    }

    private String text(String key, Language language, String fallback) {
        return texts.has(key) ? texts.get(language, key) : fallback;
    }

    private static String key(Permission permission) {
        return "permission." + permission.resource() + "." + permission.action();
    }

    private static String words(String camelCase) {
        return StringUtils.capitalize(camelCase.replaceAll("(?=[A-Z])", " "));
    }

    private static PermissionGroup merge(PermissionGroup first, PermissionGroup second) {
        return new PermissionGroup(
                first.id(),
                first.icon(),
                Stream.concat(second.permissions().stream(), first.permissions().stream())
                        .distinct()
                        .toList());
    }
}
