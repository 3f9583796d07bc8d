package dev.genkan.hub.collection;

import dev.genkan.problem.Refusal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One undoable step in the making. Every write to a collection goes through one of these. */
public final class Change {
    /** The most rows or values that one call takes. */
    public static final int BATCH = 500;

    private static final long RANK_GAP = 1 << 20;

    private final Owner owner;
    private final Instant time;
    private final List<Table> tables;
    private final Rows rows;
    private final Ids ids;
    private final Journal journal;
    private final Deque<Long> spareIds = new ArrayDeque<>();
    private int idsTaken;
    private final long step;
    private int parts;

    Change(Owner owner, Instant time, List<Table> tables, Rows rows, Ids ids, Journal journal) {
        this.owner = owner;
        this.time = time;
        this.tables = tables;
        this.rows = rows;
        this.ids = ids;
        this.journal = journal;
        this.step = ids.next(1).get(0);
    }

    public Owner owner() {
        return owner;
    }

    public Instant time() {
        return time;
    }

    public long nextId() {
        if (spareIds.isEmpty()) {
            // Doubling, so that a small change wastes few ids and a large one makes few calls.
            spareIds.addAll(ids.next(Math.min(BATCH, Math.max(1, idsTaken))));
        }
        idsTaken++;
        return spareIds.remove();
    }

    /** Whether this change handed the id out. */
    public boolean made(long id) {
        return id > step;
    }

    /** A rank after every other. Ids only rise, so a new one gives such a rank without a query. */
    public static long rankLast(long newId) {
        return newId * RANK_GAP;
    }

    /** A rank before every other. */
    public static long rankFirst(long newId) {
        return -rankLast(newId);
    }

    /** The list in runs of at most {@link #BATCH}. */
    public static <T> List<List<T>> batches(List<T> all) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + BATCH)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + BATCH)))
                .toList();
    }

    /** The owner's rows in which the column has one of these values. */
    public List<Row> find(Table table, String column, Collection<?> values) {
        return values.isEmpty() ? List.of() : rows.where(owner.id(), table, column, values, Integer.MAX_VALUE);
    }

    /** The owner's row with this id; a 404 if there is none. */
    public Row get(Table table, long id) {
        return find(table, "id", List.of(id)).stream().findFirst().orElseThrow(Refusal::notFound);
    }

    List<Row> beside(Ordering order, long rank, boolean following, int limit) {
        return rows.beside(owner.id(), order, rank, following, limit);
    }

    public void insert(Table table, List<Row> added) {
        batches(added).forEach(batch -> write(table, vacant(table, batch), filled(table, batch)));
    }

    /** Lays the changes over a row that {@link #find} gave. Returns false, and writes nothing, if they change nothing. */
    public boolean update(Table table, Row current, Row changes) {
        Row next = current.with(changes);
        if (next.equals(current)) {
            return false;
        }
        write(table, filled(table, List.of(current)), filled(table, List.of(next)));
        return true;
    }

    /** Deletes rows that {@link #find} gave, and the rows that refer to them. */
    public void delete(Table table, List<Row> doomed) {
        if (doomed.isEmpty()) {
            return;
        }
        for (Table child : tables) {
            child.parents().forEach((column, parent) -> {
                if (parent.equals(table)) {
                    List<Long> parentIds =
                            doomed.stream().map(row -> row.number("id")).toList();
                    deleteWhile(child, () -> rows.where(owner.id(), child, column, parentIds, BATCH));
                }
            });
        }
        write(table, filled(table, doomed), vacant(table, doomed));
    }

    /** Deletes all of the owner's rows in the table. */
    public void deleteAll(Table table) {
        deleteWhile(table, () -> rows.some(owner.id(), table, BATCH));
    }

    /** Deletes the owner's rows in which the column has this value. */
    public void deleteAll(Table table, String column, Object value) {
        deleteWhile(table, () -> rows.where(owner.id(), table, column, List.of(value), BATCH));
    }

    /** The id of the step, if anything was written. */
    OptionalLong step() {
        return parts == 0 ? OptionalLong.empty() : OptionalLong.of(step);
    }

    private void deleteWhile(Table table, Supplier<List<Row>> next) {
        for (List<Row> batch = next.get(); !batch.isEmpty(); batch = next.get()) {
            delete(table, batch);
        }
    }

    private void write(Table table, List<Slot> before, List<Slot> after) {
        if (parts == 0) {
            journal.open(step, owner, time);
        }
        journal.add(step, parts++, table, before);
        rows.replace(owner.id(), table, before, after);
    }

    private static List<Slot> filled(Table table, List<Row> batch) {
        return batch.stream().map(row -> new Slot(table.keyOf(row), row)).toList();
    }

    private static List<Slot> vacant(Table table, List<Row> batch) {
        return batch.stream().map(row -> new Slot(table.keyOf(row), null)).toList();
    }
}
