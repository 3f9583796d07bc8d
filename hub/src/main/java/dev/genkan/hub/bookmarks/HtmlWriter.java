package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the Netscape bookmark file. A value that the format cannot carry goes into a {@code DATA-} attribute. */
final class HtmlWriter implements BookmarkWriter {

    private static final String HEAD = """
            <!DOCTYPE NETSCAPE-Bookmark-file-1>
            <META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
            <TITLE>Bookmarks</TITLE>
            <H1>Bookmarks</H1>
            <DL><p>
            """;

    private final Writer out;
    private final List<String> openFolders = new ArrayList<>();
    private boolean started;
    private boolean closed;

    HtmlWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    }

    @Override
    public void write(Bookmark bookmark) throws IOException {
        moveTo(bookmark.folders());
        startLine("<DT><A");
        attribute("HREF", bookmark.url());
        date(bookmark.added());
        tags(bookmark.tags());
        attributeIf(bookmark.unread(), "TOREAD", "1");
        attributeIf(bookmark.archived(), "DATA-ARCHIVED", "1");
        attributeIf(bookmark.pinned(), "DATA-PINNED", "1");
        attributeIf(!bookmark.note().isEmpty(), "DATA-NOTE", bookmark.note());
        String title = Text.clean(bookmark.title());
        String description = Text.clean(bookmark.description());
        attributeIf(!title.equals(Text.oneLine(title)), "DATA-TITLE", title);
        attributeIf(!description.equals(HtmlLink.withoutNotes(description)), "DATA-DESCRIPTION", description);
        out.write(">" + escape(Text.oneLine(title)) + "</A>\n");
        if (!description.isEmpty()) {
            startLine("<DD>" + escape(description) + "\n");
        }
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (out) {
                moveTo(List.of());
                out.write("</DL><p>\n");
            }
        }
    }

    private void moveTo(List<String> folders) throws IOException {
        if (!started) {
            started = true;
            out.write(HEAD);
        }
        while (openFolders.size() > folders.size() || !openFolders.equals(folders.subList(0, openFolders.size()))) {
            openFolders.remove(openFolders.size() - 1);
            startLine("</DL><p>\n");
        }
        for (String name : folders.subList(openFolders.size(), folders.size())) {
            startLine("<DT><H3");
            attributeIf(!name.equals(Text.trimmed(name)), "DATA-TITLE", name);
            out.write(">" + escape(name) + "</H3>\n");
            startLine("<DL><p>\n");
            openFolders.add(name);
        }
    }

    private void date(@Nullable Instant added) throws IOException {
        if (added != null) {
            long seconds = added.getEpochSecond();
            boolean fits = seconds > 0 && seconds < NumericDates.END_OF_SECONDS;
            attribute(fits ? "ADD_DATE" : "DATA-ADDED", fits ? Long.toString(seconds) : added.toString());
        }
    }

    private void tags(List<String> tags) throws IOException {
        String plain = String.join(",", tags);
        attributeIf(!tags.isEmpty(), "TAGS", plain);
        if (!Text.split(plain, ',').equals(tags) || tags.contains(HtmlLink.ARCHIVED_TAG)) {
            attribute("DATA-TAGS", TagList.formatJson(tags));
        }
    }

    private void attributeIf(boolean needed, String name, String value) throws IOException {
        if (needed) {
            attribute(name, value);
        }
    }

    /** Chrome reads the file line by line, so a tag must stay on one. */
    private void attribute(String name, String value) throws IOException {
        out.write(" " + name + "=\"" + escape(value).replace("\n", "&#10;") + "\"");
    }

    private void startLine(String markup) throws IOException {
        out.write("    ".repeat(openFolders.size() + 1) + markup);
    }

    /** Only the references that every browser's importer decodes. */
    private static String escape(String text) {
        return Text.clean(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
