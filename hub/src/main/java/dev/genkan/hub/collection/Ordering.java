package dev.genkan.hub.collection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a collection's orders. Its ranks are sparse, so a move usually writes one row.
 *
 * @param tagId the tag, for the order of cards within one
 */
public record Ordering(Table table, @Nullable Long tagId) {
    private static final long ROOMY = 1_024;

    /** Puts the row just before the other, or last. */
    public void moveBefore(Change change, Row row, @Nullable Row other) {
        long limit = other == null ? Long.MAX_VALUE : rank(other);
        Row previous = change.beside(this, limit, false, 1).stream().findFirst().orElse(null);
        if (row.equals(other) || row.equals(previous)) {
            return;
        }
        if (other == null) {
            place(change, row, Change.rankLast(change.nextId()));
        } else if (previous == null) {
            place(change, row, Change.rankFirst(change.nextId()));
        } else if (limit - rank(previous) > 1) {
            place(change, row, rank(previous) + (limit - rank(previous)) / 2);
        } else {
            spread(change, row, rank(previous));
        }
    }

    /** Puts the row just after the other. */
    public void moveAfter(Change change, Row row, Row other) {
        moveBefore(
                change,
                row,
                change.beside(this, rank(other), true, 1).stream().findFirst().orElse(null));
    }

    /** Makes room after a rank by spacing out as few of the following rows as will do. */
    private void spread(Change change, Row row, long after) {
        for (int count = 8; ; count *= 2) {
            List<Row> following = new ArrayList<>(change.beside(this, after, true, count));
            boolean atEnd = following.size() < count;
            long end = atEnd ? Change.rankLast(change.nextId()) : rank(following.remove(count - 1));
            following.remove(row);
            following.add(0, row);
            long gap = (end - after) / (following.size() + 1);
            if (atEnd || gap >= ROOMY) {
                for (int index = 0; index < following.size(); index++) {
                    place(change, following.get(index), after + gap * (index + 1));
                }
                return;
            }
        }
    }

    private void place(Change change, Row row, long rank) {
        change.update(table, row, Row.empty().set("sort_rank", rank));
    }

    private static long rank(Row row) {
        return row.number("sort_rank");
    }
}
