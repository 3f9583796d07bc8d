package dev.genkan.hub.bookmarks;

import tools.jackson.core.JsonToken;

/** Reads Pinboard's JSON, an array of links. */
final class PinboardReader {

    private PinboardReader() {}

    static void read(TextFile file, BookmarkSink sink) {
        try (JsonCursor json = new JsonCursor(file)) {
            json.next();
            for (long number = 1; json.next() != JsonToken.END_ARRAY; number++) {
                Draft link = new Draft(Place.entry(number));
                if (json.isAt(JsonToken.START_OBJECT)) {
                    readFields(json, link);
                } else {
                    json.skip();
                }
                link.deliverTo(sink);
                json.reportProgress(sink);
            }
            json.expectEnd();
        }
    }

    private static void readFields(JsonCursor json, Draft link) {
        for (String name = json.nextProperty(); name != null; name = json.nextProperty()) {
            switch (name) {
                case "href" -> link.url = json.text();
                case "description" -> link.title = Text.oneLine(json.text());
                case "extended" -> link.description = Text.trimmed(json.text());
                case "tags" -> link.tags = json.tags(' ');
                case "time" -> link.setDate(json.text());
                case "toread" -> link.unread = link.flag(json.text());
                default -> json.skip();
            }
        }
    }
}
