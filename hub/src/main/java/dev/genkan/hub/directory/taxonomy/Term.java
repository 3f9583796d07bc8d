package dev.genkan.hub.directory.taxonomy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.genkan.validation.Normalise;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A category or a tag.
 *
 * @param slug stays the same when the name changes
 * @param count of the items with it that visitors can see
 */
public record Term(String id, @JsonIgnore Kind kind, String name, String slug, String description, long count) {
    public static final int LONGEST_NAME = 100;

    public String path() {
        return "/directory/" + kind.plural() + "/" + slug;
    }

    /** Each name on one line, without blank ones and without those that differ only in letter case. */
    public static List<String> tidyAll(@Nullable List<String> names) {
        Set<String> seen = new HashSet<>();
        return Normalise.list(names).stream()
                .map(Term::tidy)
                .filter(name -> seen.add(Normalise.key(name)))
                .toList();
    }

    static String tidy(@Nullable String name) {
        return Normalise.trim(name).replaceAll("\\s+", " ");
    }
}
