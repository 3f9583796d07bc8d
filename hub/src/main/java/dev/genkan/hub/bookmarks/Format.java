package dev.genkan.hub.bookmarks;

/** The kinds of file that can be read. */
enum Format {
    NETSCAPE_HTML,
    POCKET_HTML,
    CHROME_JSON,
    FIREFOX_JSON,
    PINBOARD_JSON,
    POCKET_CSV,
    INSTAPAPER_CSV,
    RAINDROP_CSV,
    CSV,
    URL_LIST;

    String id() {
        return Text.lowerCase(name()).replace('_', '-');
    }

    Place.Unit unit() {
        return switch (this) {
            case NETSCAPE_HTML, POCKET_HTML, URL_LIST -> Place.Unit.LINE;
            case CHROME_JSON, FIREFOX_JSON, PINBOARD_JSON -> Place.Unit.ENTRY;
            case POCKET_CSV, INSTAPAPER_CSV, RAINDROP_CSV, CSV -> Place.Unit.ROW;
        };
    }
}
