package dev.genkan.hub.bookmarks;

/** Where in a file something stands, counted from 1. */
public record Place(Unit unit, long number) {

    /** Lines in HTML and lists, rows as a spreadsheet numbers them in CSV, entries in JSON. */
    public enum Unit {
        LINE,
        ROW,
        ENTRY
    }

    static Place line(long number) {
        return new Place(Unit.LINE, number);
    }

    static Place row(long number) {
        return new Place(Unit.ROW, number);
    }

    static Place entry(long number) {
        return new Place(Unit.ENTRY, number);
    }
}
