package dev.genkan.hub.directory.taxonomy;

import dev.genkan.permission.Permission;
import java.util.Locale;

/** The two kinds of term. */
public enum Kind {
    CATEGORY("categories"),
    TAG("tags");

    private final String plural;

    Kind(String plural) {
        this.plural = plural;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As in paths, permissions and the keys of texts. */
    public String plural() {
        return plural;
    }

    public Permission permission(String action) {
        return new Permission(plural, action);
    }
}
