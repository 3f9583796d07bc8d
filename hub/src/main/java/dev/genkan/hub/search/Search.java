package dev.genkan.hub.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What was typed into the search box: words and "quoted phrases", all of which must occur, and #tags.
 *
 * @param terms folded
 * @param tags folded
 */
public record Search(List<String> terms, List<String> tags) {
    private static final Pattern PART = Pattern.compile("(#?)(?:\"([^\"]*)\"?|([^\\s\\p{Z}]+))");
    private static final int MOST_PARTS = 20;

    public static Search parse(String query) {
        List<String> terms = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        PART.matcher(query).results().limit(MOST_PARTS).forEach(part -> {
            String text = requireNonNullElse(part.group(2), requireNonNullElse(part.group(3), ""));
            String folded = term(text);
            if (!folded.isBlank()) {
                (part.group(1).isEmpty() ? terms : tags).add(folded);
            }
        });
        return new Search(terms, tags);
    }

    /** A word or phrase in the form in which the index holds it. */
    public static String term(String text) {
        return Folding.fold(
                text.matches("(?i)https?://.+") ? Folding.address(text).replaceFirst("(?<=.)/$", "") : text);
    }

    public boolean isEmpty() {
        return terms.isEmpty() && tags.isEmpty();
    }
}
