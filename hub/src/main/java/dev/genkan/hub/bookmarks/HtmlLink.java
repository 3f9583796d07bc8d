package dev.genkan.hub.bookmarks;

import java.util.List;

/** A link of a bookmark file in HTML, with the additions of Pocket, linkding and {@link HtmlWriter}. */
final class HtmlLink {

    static final String ARCHIVED_TAG = "linkding:archived";

    private static final String NOTES_START = "[linkding-notes]";
    private static final String NOTES_END = "[/linkding-notes]";

    private HtmlLink() {}

    static Draft read(HtmlTag anchor, String text) {
        Draft link = new Draft(anchor.place());
        link.url = anchor.attribute("href");
        link.title = anchor.attribute("data-title", Text.oneLine(anchor.text()));
        String exactDescription = anchor.attribute("data-description");
        link.description = exactDescription.isEmpty() ? withoutNotes(text) : exactDescription;
        link.note = anchor.attribute("data-note", exactDescription.isEmpty() ? notes(text) : "");
        List<String> tags = Text.split(anchor.attribute("tags"), ',');
        String exactTags = anchor.attribute("data-tags");
        link.tags = exactTags.isEmpty()
                ? tags.stream().filter(tag -> !tag.equals(ARCHIVED_TAG)).toList()
                : TagList.parse(exactTags, ',');
        link.archived =
                link.flag(anchor.attribute("data-archived")) || (exactTags.isEmpty() && tags.contains(ARCHIVED_TAG));
        link.unread = link.flag(anchor.attribute("toread"));
        link.pinned = link.flag(anchor.attribute("data-pinned"));
        link.setDate(anchor.attribute("add_date", anchor.attribute("time_added", anchor.attribute("data-added"))));
        return link;
    }

    /** The description that the text of a {@code DD} gives. */
    static String withoutNotes(String text) {
        int start = notesStart(text);
        return Text.trimmed(
                start < 0
                        ? text
                        : text.substring(0, start) + text.substring(text.lastIndexOf(NOTES_END) + NOTES_END.length()));
    }

    private static String notes(String text) {
        int start = notesStart(text);
        return start < 0 ? "" : Text.trimmed(text.substring(start + NOTES_START.length(), text.lastIndexOf(NOTES_END)));
    }

    private static int notesStart(String text) {
        int start = text.indexOf(NOTES_START);
        return start < text.lastIndexOf(NOTES_END) ? start : -1;
    }
}
