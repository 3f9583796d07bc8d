package dev.genkan.hub.collection;

import java.util.List;

/** Keeps data that follows from a collection, such as an index. It hears of every write, those of undo and redo too. */
public interface Derived {
    /** The first rows have left the table and the second have come; a changed row is in both. */
    void replaced(String ownerId, Table table, List<Row> gone, List<Row> come);

    /** The collection is being deleted for good. */
    void purge(String ownerId);
}
