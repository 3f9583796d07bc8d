package dev.genkan.hub.bookmarks;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dates of a table. Whether 01/02/2024 is in January or February is decided by the rest of the column. */
final class DateColumn {

    /** Dates with the year first, a month's name or dots say nothing about those with slashes. */
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(?<![\\d/-])\\d{1,2}[/-]\\d{1,2}[/-]\\d\\d");

    private final TextFile file;
    private final CsvLayout layout;
    private WrittenDate.@Nullable Order order;

    DateColumn(TextFile file, CsvLayout layout) {
        this.file = file;
        this.layout = layout;
    }

    Optional<Instant> parse(String cell, long row) {
        return Dates.parseCell(cell, () -> {
            if (order == null) {
                order = survey().orElseThrow(() -> UnreadableFile.damaged("bookmarks.ambiguousDate", row, cell));
            }
            return order;
        });
    }

    private Optional<WrittenDate.Order> survey() {
        Set<WrittenDate.Order> seen = EnumSet.noneOf(WrittenDate.Order.class);
        try (CsvRows rows = new CsvRows(file, layout)) {
            for (List<String> row = rows.next(); row != null; row = rows.next()) {
                orderOf(layout.cell(row, Column.ADDED)).ifPresent(seen::add);
            }
        }
        return seen.size() == 1 ? seen.stream().findFirst() : Optional.empty();
    }

    private static Optional<WrittenDate.Order> orderOf(String cell) {
        try {
            return DAY_AND_MONTH.matcher(cell).find()
                    ? Optional.ofNullable(WrittenDate.of(cell).order())
                    : Optional.empty();
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }
}
