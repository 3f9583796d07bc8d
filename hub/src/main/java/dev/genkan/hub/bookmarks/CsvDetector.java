package dev.genkan.hub.bookmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;

/** Finds a table's delimiter, header and columns by trying each delimiter on its first rows. */
final class CsvDetector {

    private static final String DELIMITERS = ",;\t|";
    private static final int SAMPLE_ROWS = 100;
    private static final int MOST_ROWS_ABOVE = 30;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\w\"\\n])\"?[,;\\t]*+\\n");
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}(?:[T ]\\d\\d?:.*)?|1\\d{9}(?:\\d{3}){0,2}");
    private static final Pattern PART_OF_ADDRESS = Pattern.compile("[^\\s\"]*+");

    private CsvDetector() {}

    static Optional<CsvLayout> detect(String head) {
        Matcher declared = DECLARED.matcher(head);
        String delimiters = declared.lookingAt() ? declared.group(1) : DELIMITERS;
        List<CsvLayout> withHeader = new ArrayList<>();
        List<CsvLayout> without = new ArrayList<>();
        for (int i = 0; i < delimiters.length(); i++) {
            char delimiter = delimiters.charAt(i);
            List<List<String>> rows = firstRows(head, delimiter);
            byHeader(delimiter, rows).ifPresent(withHeader::add);
            byContent(delimiter, rows).ifPresent(without::add);
        }
        return best(withHeader).or(() -> best(without));
    }

    private static Optional<CsvLayout> best(List<CsvLayout> layouts) {
        return layouts.stream()
                .max(Comparator.comparingInt(
                                (CsvLayout layout) -> layout.columns().size())
                        .thenComparingInt(layout -> layout.header().size()));
    }

    private static Optional<CsvLayout> byHeader(char delimiter, List<List<String>> rows) {
        List<CsvLayout> layouts = new ArrayList<>();
        for (int index = 0; index < Math.min(rows.size(), MOST_ROWS_ABOVE); index++) {
            if (rows.get(index).stream().anyMatch(Addresses::isWeb)) {
                continue;
            }
            List<String> header = rows.get(index).stream().map(Column::heading).toList();
            List<List<String>> below = rows.subList(index + 1, rows.size());
            Map<Column, Integer> columns = namedColumns(header);
            int url = urlColumn(header, below);
            columns.values().remove(url);
            // A heading further down is one only above the first address, or if it names several columns.
            boolean credible = !columns.isEmpty() || addressColumn(rows.subList(0, index)) < 0;
            if (url >= 0 && credible) {
                columns.put(Column.URL, url);
                layouts.add(new CsvLayout(
                        header.size() == 1 ? CsvLayout.NO_DELIMITER : delimiter, index + 1, header, columns));
            }
        }
        return best(layouts);
    }

    private static Map<Column, Integer> namedColumns(List<String> header) {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (Column column : EnumSet.complementOf(EnumSet.of(Column.URL))) {
            column.positionsIn(header).stream().findFirst().ifPresent(position -> columns.put(column, position));
        }
        return columns;
    }

    /** "Address" may be a postal one, so any heading but "URL" and "link" must be borne out by the cells below it. */
    private static int urlColumn(List<String> header, List<List<String>> below) {
        List<Integer> named = Column.URL.positionsIn(header);
        for (int position : named) {
            if (addressesIn(below, position) > 0 && (header.size() > 1 || header.contains("url") || isNarrow(below))) {
                return position;
            }
        }
        int byContent = addressColumn(below);
        if (byContent >= 0) {
            return header.size() > 1 && !namedColumns(header).isEmpty() ? byContent : -1;
        }
        return header.contains("url") || header.size() == 1 ? header.indexOf("url") : header.indexOf("link");
    }

    /** Tells a heading "Links" above one column from a title "Links" above a table. */
    private static boolean isNarrow(List<List<String>> rows) {
        return rows.stream().filter(row -> row.size() > 1).count() * 2 < rows.size();
    }

    /** Without a header, the address is found by its looks and the first other text is the title. */
    private static Optional<CsvLayout> byContent(char delimiter, List<List<String>> rows) {
        int url = addressColumn(rows);
        List<List<String>> entries = rows.stream()
                .filter(row -> url >= 0 && url < row.size() && Addresses.isWeb(row.get(url)))
                .toList();
        long filled = rows.stream().filter(row -> !CsvRows.isEmpty(row)).count();
        long wide = entries.stream().filter(row -> row.size() > 1).count();
        if (entries.isEmpty() || wide * 4 < entries.size() * 3L || entries.size() * 4L < filled) {
            return Optional.empty();
        }
        if (url == 0 && delimiter != '\t' && entries.stream().allMatch(CsvDetector::isOneAddress)) {
            return Optional.empty();
        }
        return Optional.of(new CsvLayout(delimiter, 0, List.of(), columnsByLooks(entries.get(0), url)));
    }

    private static Map<Column, Integer> columnsByLooks(List<String> row, int url) {
        Map<Column, Integer> columns = new EnumMap<>(Map.of(Column.URL, url));
        for (int position = 0; position < row.size(); position++) {
            String cell = row.get(position);
            if (DATE.matcher(cell).matches()) {
                columns.putIfAbsent(Column.ADDED, position);
            } else if (!Addresses.isWeb(cell) && cell.chars().anyMatch(Character::isLetter)) {
                columns.putIfAbsent(Column.TITLE, position);
            }
        }
        return columns;
    }

    /** Commas are common in addresses, as in a map's {@code /@52.5,13.4,12z}; a title starts otherwise. */
    private static boolean isOneAddress(List<String> row) {
        boolean hasPath = row.get(0).indexOf('/', row.get(0).indexOf("//") + 2) > 0;
        return row.size() == 1
                || (hasPath
                        && row.stream()
                                .allMatch(cell -> PART_OF_ADDRESS.matcher(cell).matches())
                        && row.get(1).matches("[-+.%_a-z0-9].*"));
    }

    /** The column with the most addresses, or -1. */
    private static int addressColumn(List<List<String>> rows) {
        return rows.stream()
                .flatMap(row -> IntStream.range(0, row.size())
                        .filter(position -> Addresses.isWeb(row.get(position)))
                        .boxed())
                .distinct()
                .sorted()
                .max(Comparator.comparingLong(position -> addressesIn(rows, position)))
                .orElse(-1);
    }

    private static long addressesIn(List<List<String>> rows, int position) {
        return rows.stream()
                .filter(row -> position < row.size() && Addresses.isWeb(row.get(position)))
                .count();
    }

    /** The wrong delimiter, or the end of the sample, may break the quoting; the rows up to there still tell. */
    private static List<List<String>> firstRows(String head, char delimiter) {
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(head, CsvLayout.dialect(delimiter))) {
            parser.stream().limit(SAMPLE_ROWS).forEach(row -> rows.add(row.toList()));
            return rows;
        } catch (IOException | UncheckedIOException brokenQuoting) {
            return rows;
        }
    }
}
