package dev.genkan.hub.portability.archive;

import static java.util.stream.Collectors.toSet;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Table;
import dev.genkan.hub.collection.Tables;
import dev.genkan.language.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a table that links two others, such as tag links and relations. A row comes in with a card that is added or overwritten. */
final class ChildMerge {
    private final Merge merge;
    private final Table table;
    private final Columns columns;
    private final List<String> cardColumns;
    private final Set<List<Long>> seen = new HashSet<>();
    private final @Nullable TagPlaces places;
    private final List<Row> added = new ArrayList<>();
    private long dangling;

    ChildMerge(Merge merge, Table table) {
        this.merge = merge;
        this.table = table;
        this.columns = merge.columns(table);
        this.cardColumns = table.parents().keySet().stream()
                .filter(column -> Tables.CARD.equals(table.parents().get(column)))
                .sorted()
                .toList();
        this.places = table.equals(Tables.CARD_TAG) && !merge.overwrite ? new TagPlaces(merge.change) : null;
    }

    void run() {
        merge.inBatches(table, this::write);
        removeUnseen();
        if (dangling > 0) {
            merge.tally.warn(Message.literal(Layout.name(table)), Message.of("import.dangling", dangling));
        }
    }

    private void write(List<Map<String, Object>> batch) {
        List<@Nullable Row> references =
                batch.stream().map(this::references).collect(Collectors.toCollection(ArrayList::new));
        Map<List<Long>, Row> existing = new HashMap<>();
        String leading = table.key().get(0);
        Set<Long> old = references.stream()
                .filter(Objects::nonNull)
                .map(row -> row.number(leading))
                .filter(id -> !merge.change.made(id))
                .collect(toSet());
        merge.change.find(table, leading, old).forEach(row -> existing.put(table.keyOf(row), row));
        for (int index = 0; index < batch.size(); index++) {
            Row refers = references.get(index);
            if (refers == null) {
                dangling++;
            } else if (seen.add(table.keyOf(refers))) {
                take(batch.get(index), refers, existing.get(table.keyOf(refers)));
            }
        }
        flush();
    }

    private void take(Map<String, Object> members, Row refers, @Nullable Row own) {
        List<Long> cards = cardColumns.stream().map(refers::number).toList();
        if (!merge.overwrite
                && (own != null || (!cards.isEmpty() && cards.stream().noneMatch(merge.change::made)))) {
            placeWaitingBefore(own);
            return;
        }
        Row row = columns.toRow(members, merge::rewrite).with(refers);
        if (columns.has("sort_rank")) {
            row.set(
                    "sort_rank",
                    merge.rank(
                            List.of(
                                    table,
                                    refers.values()
                                            .getOrDefault(table.equals(Tables.CARD_TAG) ? "tag_id" : "card_id", 0L)),
                            own));
        }
        if (own == null) {
            added.add(row);
            if (places != null) {
                places.added(row);
            }
        }
        if (own == null || merge.change.update(table, own, row)) {
            cards.stream().limit(1).filter(merge.overwritten::contains).forEach(merge.changed::add);
        }
    }

    private void placeWaitingBefore(@Nullable Row own) {
        if (places != null && own != null && places.waitFor(own)) {
            flush();
            places.placeBefore(own);
        }
    }

    private void flush() {
        merge.change.insert(table, added);
        added.clear();
    }

    /** Only rows about one card: a relation is another card's too, of which the source may know nothing. */
    private void removeUnseen() {
        if (cardColumns.size() != 1) {
            return;
        }
        for (List<Long> cards : Change.batches(List.copyOf(merge.overwritten))) {
            List<Row> unseen = merge.change.find(table, cardColumns.get(0), cards).stream()
                    .filter(row -> !seen.contains(table.keyOf(row)))
                    .toList();
            unseen.forEach(row -> merge.changed.add(row.number(cardColumns.get(0))));
            Change.batches(unseen).forEach(rows -> merge.change.delete(table, rows));
        }
    }

    /** The referring columns with this collection's ids; null if one leads nowhere, or two to the same card. */
    private @Nullable Row references(Map<String, Object> members) {
        Row row = Row.empty();
        table.parents()
                .forEach((column, parent) -> row.set(column, merge.ids(parent).get(columns.id(members, column))));
        boolean whole = !row.values().containsValue(null)
                && Set.copyOf(row.values().values()).size() == row.values().size();
        return whole ? row : null;
    }
}
