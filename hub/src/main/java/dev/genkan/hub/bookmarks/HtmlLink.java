package dev.genkan.hub.bookmarks;

final class HtmlLink {
    static final String ARCHIVED_TAG = "linkding:archived";

    static String withoutNotes(String description) {
        return Text.trimmed(description);
    }
}
