package dev.genkan.hub.collection;

import static java.util.Objects.requireNonNull;

import dev.genkan.storage.Database;
import java.sql.ResultSetMetaData;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Reads and writes the rows of any table of a collection, always within one owner. */
@Component
public class Rows {
    private final Database database;
    private final JdbcTemplate jdbc;
    private final List<Derived> derived;

    Rows(Database database, JdbcTemplate jdbc, List<Derived> derived) {
        this.database = database;
        this.jdbc = jdbc;
        this.derived = derived;
    }

    List<Row> where(String ownerId, Table table, String column, Collection<?> values, int limit) {
        return database.sql("SELECT * FROM %s WHERE %s AND %s IN (%s) LIMIT %d"
                        .formatted(table.name(), Owner.OWNS, column, Database.placeholders(values.size()), limit))
                .param(ownerId)
                .params(List.copyOf(values))
                .query(Row::read)
                .list();
    }

    List<Row> some(String ownerId, Table table, int limit) {
        return database.sql("SELECT * FROM " + table.name() + " WHERE owner_id = ? LIMIT ?")
                .params(ownerId, limit)
                .query(Row::read)
                .list();
    }

    /** The rows of one order that follow a rank, or that come before it, the nearest first. */
    List<Row> beside(String ownerId, Ordering order, long rank, boolean following, int limit) {
        Long tagId = order.tagId();
        return database.sql("SELECT * FROM %s WHERE %s AND sort_rank %s ? ORDER BY sort_rank %s LIMIT ?"
                        .formatted(
                                order.table().name(),
                                tagId == null ? "owner_id = ?" : Owner.OWNS + " AND tag_id = " + tagId,
                                following ? ">" : "<",
                                following ? "" : "DESC"))
                .params(ownerId, rank, limit)
                .query(Row::read)
                .list();
    }

    /** Passes on every row of the owner's, by rank where the table has one, holding only a batch in memory. */
    public void forEach(String ownerId, Table table, Consumer<Row> action) {
        String key = String.join(", ", table.key());
        List<long[]> keys = database.sql("SELECT " + key + " FROM " + table.name() + " WHERE owner_id = ? ORDER BY "
                        + (columns(table).containsKey("sort_rank") ? "sort_rank, " : "") + key)
                .param(ownerId)
                .query((row, index) -> table.key().size() == 1
                        ? new long[] {row.getLong(1)}
                        : new long[] {row.getLong(1), row.getLong(2)})
                .list();
        for (List<long[]> batch : Change.batches(keys)) {
            rowsOf(current(
                            ownerId,
                            table,
                            batch.stream()
                                    .map(ids -> LongStream.of(ids).boxed().toList())
                                    .toList()))
                    .forEach(action);
        }
    }

    /** The table's columns as the database has them now, and whether each holds numbers. */
    public Map<String, Boolean> columns(Table table) {
        return requireNonNull(jdbc.query("SELECT * FROM " + table.name() + " WHERE 1 = 0", result -> {
            Map<String, Boolean> columns = new LinkedHashMap<>();
            ResultSetMetaData described = result.getMetaData();
            for (int column = 1; column <= described.getColumnCount(); column++) {
                columns.put(
                        described.getColumnLabel(column),
                        described.getColumnTypeName(column).matches("(?i).*(int|serial).*"));
            }
            return columns;
        }));
    }

    /** What stands under these keys now. */
    List<Slot> current(String ownerId, Table table, List<List<Long>> keys) {
        Set<Long> leading = keys.stream().map(key -> key.get(0)).collect(Collectors.toSet());
        Map<List<Long>, Row> found = where(ownerId, table, table.key().get(0), leading, Integer.MAX_VALUE).stream()
                .collect(Collectors.toMap(table::keyOf, row -> row));
        return keys.stream().map(key -> new Slot(key, found.get(key))).toList();
    }

    /** Turns each slot of the first list, which must be what stands there, into the same slot of the second. */
    void replace(String ownerId, Table table, List<Slot> before, List<Slot> after) {
        List<Slot> deleted = new ArrayList<>();
        List<Row> inserted = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            Row row = after.get(i).row();
            if (row == null) {
                deleted.add(after.get(i));
            } else if (before.get(i).row() == null) {
                inserted.add(row);
            } else {
                update(ownerId, table, row);
            }
        }
        delete(ownerId, table, deleted);
        insert(ownerId, table, inserted);
        derived.forEach(each -> each.replaced(ownerId, table, rowsOf(before), rowsOf(after)));
    }

    void purge(String ownerId, List<Table> tables) {
        tables.stream()
                .sorted(Comparator.comparing(table -> table.parents().isEmpty()))
                .forEach(table -> database.update("DELETE FROM " + table.name() + " WHERE owner_id = ?", ownerId));
        derived.forEach(each -> each.purge(ownerId));
    }

    private void insert(String ownerId, Table table, List<Row> rows) {
        rows.stream()
                .collect(Collectors.groupingBy(row -> List.copyOf(row.values().keySet())))
                .forEach((columns, alike) -> database.insertAll(
                        table.name(),
                        Stream.concat(columns.stream(), Stream.of("owner_id")).toList(),
                        alike.stream()
                                .map(row -> followedBy(row.values().values(), ownerId))
                                .toList()));
    }

    private void update(String ownerId, Table table, Row row) {
        database.sql("UPDATE " + table.name() + " SET "
                        + String.join(" = ?, ", row.values().keySet()) + " = ?" + byKey(table))
                .params(row.values().values().toArray())
                .params(followedBy(table.keyOf(row), ownerId))
                .update();
    }

    private void delete(String ownerId, Table table, List<Slot> slots) {
        jdbc.batchUpdate(
                "DELETE FROM " + table.name() + byKey(table),
                slots.stream()
                        .map(slot -> followedBy(slot.key(), ownerId).toArray())
                        .toList());
    }

    private static String byKey(Table table) {
        return " WHERE " + String.join(" = ? AND ", table.key()) + " = ? AND " + Owner.OWNS;
    }

    private static List<@Nullable Object> followedBy(Collection<?> values, String ownerId) {
        List<@Nullable Object> all = new ArrayList<>(values);
        all.add(ownerId);
        return all;
    }

    private static List<Row> rowsOf(List<Slot> slots) {
        return slots.stream().map(Slot::row).filter(Objects::nonNull).toList();
    }
}
