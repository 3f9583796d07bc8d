package dev.genkan.hub.bookmarks;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes bookmarks one at a time. Closing it ends the file and closes the stream. */
public interface BookmarkWriter extends Closeable {

    void write(Bookmark b) throws IOException;

    /** The file that browsers import. Bookmarks of one folder must come one after another. */
    static BookmarkWriter html(OutputStream out) {
        return new HtmlWriter(out);
    }

    /** A table for spreadsheets, without the folders. */
    static BookmarkWriter csv(OutputStream out) {
        return new CsvWriter(out);
    }
}
