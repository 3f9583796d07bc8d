package dev.genkan.hub.bookmarks;

import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/**
 * Where things stand in a table.
 *
 * @param rowsAbove how many rows come before the first entry, the header included
 * @param header as {@link Column#heading} gives it; empty if there is none
 */
record CsvLayout(char delimiter, int rowsAbove, List<String> header, Map<Column, Integer> columns) {

    /** For a single column, whose addresses may hold commas. The text never contains it. */
    static final char NO_DELIMITER = '\0';

    /** Empty rows are kept, so that rows have the numbers that a spreadsheet shows. */
    static CSVFormat dialect(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    Format format() {
        if (header.contains("timeadded") && header.contains("status")) {
            return Format.POCKET_CSV;
        }
        if (header.contains("selection") && header.contains("folder")) {
            return Format.INSTAPAPER_CSV;
        }
        return header.contains("excerpt") && header.contains("created") ? Format.RAINDROP_CSV : Format.CSV;
    }

    boolean isOwnExport() {
        return header.containsAll(CsvWriter.HEADER);
    }

    String cell(List<String> row, Column column) {
        int position = columns.getOrDefault(column, row.size());
        return position < row.size() ? row.get(position) : "";
    }
}
