package dev.genkan.hub.tag;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.genkan.validation.Normalise;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tag.
 *
 * @param count how many cards carry it
 * @param published whether guests see it on the front page
 */
public record Tag(
        @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
        String name,
        long count,
        String description,
        String logo,
        String color,
        boolean published) {
    public static final int LONGEST_NAME = 100;
    public static final int MOST_PER_CARD = 200;

    /** A name as it is kept: on one line, without white space at the ends. */
    public static String tidy(@Nullable String name) {
        return Normalise.trim(name).replaceAll("\\R+|\\t+", " ");
    }

    /** Tidied, without empty names and without repeats in any letter case. */
    public static List<String> tidyAll(@Nullable List<String> names) {
        Set<String> seen = new HashSet<>();
        return Normalise.list(names).stream()
                .map(Tag::tidy)
                .filter(name -> !Normalise.key(name).isEmpty() && seen.add(Normalise.key(name)))
                .toList();
    }
}
