package dev.genkan.hub.bookmarks;

/** Receives every entry of a bookmark file, in the file's order. What it throws ends the reading unchanged. */
public interface BookmarkSink {

    /** A link record of any scheme. */
    void accept(Place where, Bookmark bookmark);

    /** An entry that cannot be read as a link at all. */
    void skip(Place where, Remark reason);

    /** A loss in an accepted entry, or a doubt about the whole file. It is not an entry of its own. */
    void warn(Place where, Remark remark);

    /** How much of the file has been read, rising from 0 to 1. */
    void progress(double fraction);
}
