package dev.genkan.hub.bookmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a table that hold entries. */
final class CsvRows implements AutoCloseable {

    private final TextSource source;
    private final CsvLayout layout;
    private final Iterator<CSVRecord> records;
    private long number;

    CsvRows(TextFile file, CsvLayout layout) {
        this.source = file.open();
        this.layout = layout;
        try {
            records = CsvLayout.dialect(layout.delimiter()).parse(source).iterator();
        } catch (IOException e) {
            source.close();
            throw new UncheckedIOException(e);
        }
    }

    /** The fence around a table that was copied from Markdown holds nothing either. */
    static boolean isEmpty(List<String> row) {
        return (row.size() == 1 && row.get(0).startsWith("```"))
                || row.stream().allMatch(cell -> Text.trimmed(cell).isEmpty());
    }

    /** Null at the end. */
    @Nullable
    List<String> next() {
        while (hasRecord()) {
            List<String> row = Arrays.asList(records.next().values());
            source.release();
            if (++number > layout.rowsAbove() && !isEmpty(row) && !repeatsHeader(row)) {
                return row;
            }
        }
        return null;
    }

    long number() {
        return number;
    }

    /** Whether the file stops in the current row, without even a line break. */
    boolean stopsHere() {
        return !hasRecord() && !source.endedWithLineBreak();
    }

    void reportProgress(BookmarkSink sink) {
        source.reportProgress(sink);
    }

    @Override
    public void close() {
        source.close();
    }

    /** As where the parts of an export were joined into one file. */
    private boolean repeatsHeader(List<String> row) {
        return row.size() == layout.header().size()
                && layout.cell(row, Column.URL).indexOf(':') < 0
                && row.stream().map(Column::heading).toList().equals(layout.header());
    }

    private boolean hasRecord() {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException cause)) {
                throw e;
            }
            boolean unclosed = String.valueOf(cause.getMessage()).contains("EOF");
            throw UnreadableFile.damaged(unclosed ? "bookmarks.unclosedCell" : "bookmarks.strayQuote", number + 1);
        }
    }
}
