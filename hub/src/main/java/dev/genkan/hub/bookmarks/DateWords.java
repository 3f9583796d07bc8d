package dev.genkan.hub.bookmarks;

import java.time.DateTimeException;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The words that occur in dates, in lower case. */
final class DateWords {

    /** Weekdays, ordinal endings and joining words say nothing that the numbers do not. */
    private static final Pattern FILLER = Pattern.compile("t|z|utc|gmt|st|nd|rd|th|at|of|de|um|à|uhr|г|[年月日년월일]"
            + "|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?");

    private DateWords() {}

    static boolean isFiller(String word) {
        return FILLER.matcher(word).matches();
    }

    static int month(String word) {
        Integer month = Months.BY_NAME.get(word);
        if (month == null) {
            throw new DateTimeException("Not a month");
        }
        return month;
    }

    /** Loaded only for the rare file that names its months. */
    private static final class Months {

        static final Map<String, Integer> BY_NAME = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
            for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "ru")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        months.putIfAbsent(Text.lowerCase(name).replace(".", ""), month.getValue());
                    }
                }
            }
            return Map.copyOf(months);
        }
    }
}
