package dev.genkan.hub.bookmarks;

import java.util.Iterator;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/** Reads the Netscape bookmark file and Pocket's lists, which differ only in their headings. */
final class HtmlReader {

    private final BookmarkSink sink;
    private final boolean pocket;
    private final FolderPath folders = new FolderPath();
    private String nextFolder = "";
    private boolean inArchive;
    private Place last = Place.line(1);

    /** Held back until it is known whether a description follows. */
    private @Nullable HtmlTag anchor;

    private HtmlReader(BookmarkSink sink, boolean pocket) {
        this.sink = sink;
        this.pocket = pocket;
    }

    static void read(TextFile file, Format format, BookmarkSink sink) {
        HtmlReader reader = new HtmlReader(sink, format == Format.POCKET_HTML);
        try (TextSource source = file.open();
                StreamParser parser = new StreamParser(Parser.htmlParser()).parse(new FlatMarkup(source), "")) {
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
                Element element = elements.next();
                if (element.nameIs("wbr")) {
                    reader.handle(HtmlTag.detach(element));
                    source.release();
                    source.reportProgress(sink);
                }
            }
        }
        reader.finish();
    }

    private void handle(HtmlTag tag) {
        last = tag.place();
        if (!tag.name().equals("/a")) {
            deliverLink(tag.name().equals("dd") ? tag.text() : "");
        }
        switch (tag.name()) {
            case "a" -> {
                anchor = tag;
                nextFolder = "";
            }
            case "h1" -> inArchive = Text.lowerCase(tag.text()).contains("archive");
            case "h3" -> nextFolder = tag.attribute("data-title", Text.trimmed(tag.text()));
            case "dl", "ul" -> {
                folders.enter(nextFolder);
                nextFolder = "";
            }
            case "/dl", "/ul" -> {
                folders.leave();
                nextFolder = "";
            }
            default -> {}
        }
    }

    private void deliverLink(String description) {
        if (anchor == null) {
            return;
        }
        Draft link = HtmlLink.read(anchor, description);
        anchor = null;
        link.folders = folders.names();
        if (pocket) {
            link.unread = !inArchive;
            link.archived = inArchive;
        }
        link.deliverTo(sink);
    }

    private void finish() {
        deliverLink("");
        if (folders.isOpen()) {
            sink.warn(last, Remark.of("bookmarks.endsEarly"));
        }
    }
}
