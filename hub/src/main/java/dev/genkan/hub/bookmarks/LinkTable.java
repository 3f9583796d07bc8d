package dev.genkan.hub.bookmarks;

import dev.genkan.csv.FormulaGuard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A table of links with columns of the caller's own, read as leniently as a table of bookmarks. */
public final class LinkTable {
    private final TextFile file;
    private final CsvLayout layout;

    /** One row that is not empty. */
    public final class Entry {
        private final List<String> cells;
        private final long number;

        private Entry(List<String> cells, long number) {
            this.cells = cells;
            this.number = number;
        }

        /** As a spreadsheet numbers it. */
        public long number() {
            return number;
        }

        public String url() {
            return tidy(layout.cell(cells, Column.URL));
        }

        public String title() {
            return Text.oneLine(tidy(layout.cell(cells, Column.TITLE)));
        }

        public String description() {
            return tidy(layout.cell(cells, Column.DESCRIPTION));
        }

        public String tags() {
            return tidy(layout.cell(cells, Column.TAGS));
        }

        /** The cell under the first of these headings, which are in lower case and have only letters. Empty if there is none. */
        public String cell(List<String> headings) {
            return headings.stream()
                    .map(layout.header()::indexOf)
                    .filter(position -> position >= 0 && position < cells.size())
                    .findFirst()
                    .map(position -> tidy(cells.get(position)))
                    .orElse("");
        }

        /** Whether it goes on beyond the header, as it does when a cell with the separator in it has no quotation marks. */
        public boolean overflows() {
            int width = layout.header().size();
            return cells.size() > width && !CsvRows.isEmpty(cells.subList(width, cells.size()));
        }

        private static String tidy(String cell) {
            return Text.trimmed(FormulaGuard.remove(cell));
        }
    }

    private LinkTable(TextFile file, CsvLayout layout) {
        this.file = file;
        this.layout = layout;
    }

    /**
     * Empty unless the file is a table whose header names an address, a title and a description.
     *
     * @throws UnreadableFile if it is not text
     */
    public static Optional<LinkTable> open(Path path) throws IOException {
        TextFile.peek(path);
        TextFile file = TextFile.scan(path);
        return CsvDetector.detect(file.head())
                .filter(layout -> layout.columns().keySet().containsAll(List.of(Column.TITLE, Column.DESCRIPTION)))
                .map(layout -> new LinkTable(file, layout));
    }

    /** Why some letters may have come out wrong. */
    public Optional<Remark> doubt() {
        return Optional.ofNullable(file.encoding().doubt());
    }

    /**
     * Passes on every row.
     *
     * @throws UnreadableFile if the file is damaged, possibly after some rows
     */
    public void read(Consumer<Entry> reader) {
        try (CsvRows rows = new CsvRows(file, layout)) {
            boolean allWereFull = false;
            boolean first = true;
            for (List<String> row = rows.next(); row != null; row = rows.next()) {
                boolean full = row.size() >= layout.header().size();
                if (!full && allWereFull && rows.stopsHere()) {
                    throw UnreadableFile.damaged("bookmarks.cutOffRow", rows.number());
                }
                allWereFull = full && (first || allWereFull);
                first = false;
                reader.accept(new Entry(row, rows.number()));
            }
        }
    }
}
