package dev.genkan.validation;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.Normalizer2;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Normalisers for a request record's constructor, so that rules and code see one form of each value. */
public final class Normalise {
    // PostgreSQL cannot store NUL, and half a surrogate pair has no UTF-8 form.
    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}]");

    private Normalise() {}

    /** Without white space at either end; missing, or with nothing that shows, is empty. */
    public static String trim(@Nullable String text) {
        return text == null
                        || text.codePoints()
                                .allMatch(letter ->
                                        Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT)
                ? ""
                : text.strip();
    }

    /** Exactly as typed, as a password must be; missing is empty. */
    public static String exact(@Nullable String text) {
        return requireNonNullElse(text, "");
    }

    /** Trimmed; blank is null. */
    public static @Nullable String blankToNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }

    /** Trimmed and in lower case; blank is null. */
    public static @Nullable String lowerCase(@Nullable String text) {
        return blankToNull(text == null ? null : text.toLowerCase(Locale.ROOT));
    }

    /** Trimmed, or the fallback if that leaves nothing. */
    public static String orDefault(@Nullable String text, String fallback) {
        return requireNonNullElse(blankToNull(text), fallback);
    }

    /** Each entry trimmed, without blank ones and repeats; missing is empty. */
    public static List<String> list(@Nullable List<? extends @Nullable String> entries) {
        return entries == null
                ? List.of()
                : entries.stream()
                        .map(Normalise::trim)
                        .filter(entry -> !entry.isEmpty())
                        .distinct()
                        .toList();
    }

    /** The form in which to compare names: the same for every letter case and character width. */
    public static String key(String name) {
        return Normalizer2.getNFKCCasefoldInstance().normalize(name.strip());
    }

    /** With U+FFFD in place of each character that a database could not give back. */
    public static String storable(String text) {
        return UNSTORABLE.matcher(text).replaceAll("\uFFFD");
    }
}
