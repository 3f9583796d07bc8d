package dev.genkan.hub.collection;

import dev.genkan.validation.Holds;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where to put a card or tag: before one, after one, or with neither at the end.
 *
 * @param tag the tag within which to move a card; null for the order of all
 */
public record Move(
        @Nullable Long before,
        @Nullable Long after,
        @Nullable Long tag) {
    @Holds(at = "after", message = "{validation.beforeOrAfter}")
    boolean isOnePlace() {
        return before == null || after == null;
    }

    /** Carries it out on the rows that the function finds by id. */
    public void apply(Change change, Ordering order, long id, LongFunction<Row> rows) {
        if (after == null) {
            order.moveBefore(change, rows.apply(id), before == null ? null : rows.apply(before));
        } else {
            order.moveAfter(change, rows.apply(id), rows.apply(after));
        }
    }
}
