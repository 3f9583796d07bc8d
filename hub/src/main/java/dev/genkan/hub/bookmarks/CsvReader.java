package dev.genkan.hub.bookmarks;

import dev.genkan.csv.FormulaGuard;
import java.util.List;
import java.util.Set;

/** Reads any table of links: those of Pocket, Instapaper and Raindrop, Genkan's own, and hand-made ones. */
final class CsvReader {

    private static final Set<String> ARCHIVE = Set.of("archive", "archived");

    private final CsvLayout layout;
    private final Format format;
    private final boolean ownExport;
    private final DateColumn dates;

    private CsvReader(TextFile file, CsvLayout layout) {
        this.layout = layout;
        this.format = layout.format();
        this.ownExport = layout.isOwnExport();
        this.dates = new DateColumn(file, layout);
    }

    static void read(TextFile file, BookmarkSink sink) {
        CsvLayout layout =
                CsvDetector.detect(file.head()).orElseThrow(() -> UnreadableFile.unknown("bookmarks.unknown"));
        if (layout.header().isEmpty()) {
            sink.warn(Place.row(1), Remark.of("bookmarks.noHeader"));
        }
        try (CsvRows rows = new CsvRows(file, layout)) {
            new CsvReader(file, layout).readRows(rows, sink);
        }
    }

    private void readRows(CsvRows rows, BookmarkSink sink) {
        int width = layout.header().size();
        // People leave out empty cells at the end of a row; programs do not.
        boolean fullRowsExpected = ownExport || format != Format.CSV;
        boolean sawShortRow = false;
        for (List<String> row = rows.next(); row != null; row = rows.next()) {
            boolean isShort = row.size() < width;
            if (isShort && fullRowsExpected && !sawShortRow && rows.stopsHere()) {
                throw UnreadableFile.damaged("bookmarks.cutOffRow", rows.number());
            }
            fullRowsExpected = true;
            sawShortRow |= isShort;
            Draft link = toDraft(row, rows.number());
            if (width > 0 && row.size() > width && !CsvRows.isEmpty(row.subList(width, row.size()))) {
                link.lose(Remark.of("bookmarks.extraCells"));
            }
            link.deliverTo(sink);
            rows.reportProgress(sink);
        }
    }

    private Draft toDraft(List<String> row, long number) {
        Draft link = new Draft(Place.row(number));
        link.url = text(row, Column.URL);
        link.title = ownExport ? text(row, Column.TITLE) : Text.oneLine(text(row, Column.TITLE));
        link.description = text(row, Column.DESCRIPTION);
        link.note = text(row, Column.NOTE);
        link.tags = tags(text(row, Column.TAGS));
        String folder = text(row, Column.FOLDER);
        link.folders = folders(folder);
        link.setDate(text(row, Column.ADDED), cell -> dates.parse(cell, number));
        String state = Text.keyword(format == Format.INSTAPAPER_CSV ? folder : text(row, Column.STATUS));
        link.unread = link.flag(text(row, Column.UNREAD)) || state.equals("unread");
        link.archived = link.flag(text(row, Column.ARCHIVED)) || ARCHIVE.contains(state);
        if (format == Format.POCKET_CSV && !state.isEmpty() && !link.unread && !link.archived) {
            link.lose(Remark.of("bookmarks.unreadableStatus", state));
        }
        link.pinned = link.flag(text(row, Column.PINNED));
        return link;
    }

    private String text(List<String> row, Column column) {
        String cell = layout.cell(row, column);
        return ownExport ? Text.clean(FormulaGuard.remove(cell)) : Text.trimmed(cell);
    }

    private List<String> tags(String cell) {
        if (format == Format.POCKET_CSV) {
            return Text.split(cell, '|');
        }
        if (ownExport || format != Format.CSV || cell.contains(",")) {
            return TagList.parse(cell, ',');
        }
        return TagList.parse(cell, cell.contains("|") ? '|' : ';');
    }

    private List<String> folders(String cell) {
        // Instapaper's folders do not nest, so a slash is part of the name.
        return format == Format.INSTAPAPER_CSV ? Text.split(cell, '\n') : Text.split(cell.replace(" > ", "/"), '/');
    }
}
