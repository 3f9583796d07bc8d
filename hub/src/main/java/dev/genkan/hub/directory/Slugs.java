package dev.genkan.hub.directory;

import com.ibm.icu.text.Transliterator;
import java.util.Locale;
import java.util.function.Predicate;

/** Makes the part of an address that stands for a name. */
public final class Slugs {
    private static final int LONGEST = 60;

    private Slugs() {}

    /** The name in a-z, digits and hyphens, with a number added while it is taken. */
    public static String free(String name, Predicate<String> taken) {
        String latin = name.chars().allMatch(c -> c < 128)
                ? name
                : Transliterator.getInstance("Any-Latin; Latin-ASCII").transliterate(name);
        String words = latin.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String cut = words.substring(0, Math.min(words.length(), LONGEST)).replaceAll("^-|-$", "");
        String base = cut.isEmpty() ? "entry" : cut;
        String slug = base;
        for (int number = 2; taken.test(slug); number++) {
            slug = base + "-" + number;
        }
        return slug;
    }
}
