package dev.genkan.hub.bookmarks;

import java.nio.file.Path;

/** A file of bookmarks whose format has been recognised by its content. */
public final class BookmarkFile {

    private BookmarkFile() {}

    public static BookmarkFile open(Path file) {
        throw UnreadableFile.unknown("bookmarks.unknown");
    }

    public String format() {
        return "csv";
    }

    public void read(BookmarkSink sink) {
        sink.progress(1);
    }
}
