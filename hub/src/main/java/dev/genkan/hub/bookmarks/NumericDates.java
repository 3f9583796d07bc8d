package dev.genkan.hub.bookmarks;

final class NumericDates {
    static final long END_OF_SECONDS = 10_000_000_000L;
}
