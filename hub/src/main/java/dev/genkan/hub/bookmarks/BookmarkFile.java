package dev.genkan.hub.bookmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A file of bookmarks whose format has been recognised by its content. */
public final class BookmarkFile {

    private final Path file;
    private final Format format;

    private BookmarkFile(Path file, Format format) {
        this.file = file;
        this.format = format;
    }

    /**
     * Looks only at the start of the file, so damage further on shows when it is read.
     *
     * @throws UnreadableFile if it is no bookmark file
     */
    public static BookmarkFile open(Path file) {
        try {
            return new BookmarkFile(file, FormatDetector.detect(TextFile.peek(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as {@code netscape-html} or {@code pocket-csv}. */
    public String format() {
        return format.id();
    }

    /**
     * Streams every entry to the sink.
     *
     * @throws UnreadableFile if the file is damaged or ambiguous, possibly after some entries
     */
    public void read(BookmarkSink sink) {
        TextFile text = scan();
        Remark doubt = text.encoding().doubt();
        if (doubt != null) {
            sink.warn(new Place(format.unit(), 1), doubt);
        }
        switch (format) {
            case NETSCAPE_HTML, POCKET_HTML -> HtmlReader.read(text, format, sink);
            case CHROME_JSON, FIREFOX_JSON -> BrowserJsonReader.read(text, format, sink);
            case PINBOARD_JSON -> PinboardReader.read(text, sink);
            case POCKET_CSV, INSTAPAPER_CSV, RAINDROP_CSV, CSV -> CsvReader.read(text, sink);
            case URL_LIST -> UrlListReader.read(text, sink);
        }
        sink.progress(1);
    }

    private TextFile scan() {
        try {
            return TextFile.scan(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
