package dev.genkan.hub.bookmarks;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a date in any spelling. The result is empty where the text says "no date"; nonsense is an exception. */
final class Dates {

    private static final Set<String> NONE = Set.of("", "0", "-1", "-", "null", "none", "n/a");

    private Dates() {}

    /** For a date that stands alone, with no column to show whether day or month comes first. */
    static Optional<Instant> parse(String text) {
        if (isNone(text)) {
            return Optional.empty();
        }
        return Optional.of(NumericDates.parse(text)
                .orElseGet(() -> WrittenDate.of(text).toInstant(() -> {
                    throw new DateTimeException("Day and month could be either way round");
                })));
    }

    /** For a cell, which a spreadsheet may have turned into its count of days. The order is asked only if needed. */
    static Optional<Instant> parseCell(String text, Supplier<WrittenDate.Order> order) {
        if (isNone(text)) {
            return Optional.empty();
        }
        return Optional.of(NumericDates.parseCell(text)
                .orElseGet(() -> WrittenDate.of(text).toInstant(order)));
    }

    private static boolean isNone(String text) {
        return NONE.contains(Text.lowerCase(text));
    }
}
