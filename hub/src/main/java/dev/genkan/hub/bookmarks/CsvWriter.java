package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.csv.FormulaGuard;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes Genkan's own CSV. */
final class CsvWriter implements BookmarkWriter {

    static final List<String> HEADER =
            List.of("url", "title", "description", "note", "tags", "added", "unread", "archived", "pinned");

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private final Writer out;
    private boolean started;

    CsvWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    }

    @Override
    public void write(Bookmark bookmark) throws IOException {
        start();
        Stream<String> cells = Stream.of(
                bookmark.url(),
                bookmark.title(),
                bookmark.description(),
                bookmark.note(),
                TagList.format(bookmark.tags()),
                Objects.toString(bookmark.added(), ""),
                yesOrNo(bookmark.unread()),
                yesOrNo(bookmark.archived()),
                yesOrNo(bookmark.pinned()));
        FORMAT.printRecord(out, cells.map(Text::clean).map(FormulaGuard::add).toArray());
    }

    @Override
    public void close() throws IOException {
        try (out) {
            start();
        }
    }

    private void start() throws IOException {
        if (!started) {
            started = true;
            // Excel takes a file for UTF-8 only by its byte order mark.
            out.write('\uFEFF' + String.join(",", HEADER) + "\r\n");
        }
    }

    /** Not true and false, which a spreadsheet would translate on saving. */
    private static String yesOrNo(boolean flag) {
        return flag ? "yes" : "no";
    }
}
