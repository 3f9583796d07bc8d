package dev.genkan.hub.collection;

import dev.genkan.storage.Database;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** How many cards there are of each type and in each tag, kept up so that no list has to count. */
@Component
public class Counts implements Derived {
    /** The count of the tag {@code t}. No join, which PostgreSQL plans badly while its statistics lag behind an import. */
    public static final String OF_TAG =
            "coalesce((SELECT cards FROM hub_count WHERE owner_id = t.owner_id AND scope = 'tag:' || t.id), 0)";

    private final Database database;

    Counts(Database database) {
        this.database = database;
    }

    public long all(Owner owner) {
        return sum(owner, "scope LIKE ?", "type:%");
    }

    public Map<String, Long> byType(Owner owner) {
        Map<String, Long> counts = new HashMap<>();
        database.sql("SELECT scope, cards FROM hub_count WHERE owner_id = ? AND scope LIKE 'type:%'")
                .param(owner.id())
                .query(row -> {
                    counts.put(row.getString(1).substring("type:".length()), row.getLong(2));
                });
        return counts;
    }

    public long inTag(Owner owner, long tagId) {
        return sum(owner, "scope = ?", "tag:" + tagId);
    }

    @Override
    public void replaced(String ownerId, Table table, List<Row> gone, List<Row> come) {
        if (!table.equals(Tables.CARD) && !table.equals(Tables.CARD_TAG)) {
            return;
        }
        Function<Row, String> scope = table.equals(Tables.CARD)
                ? card -> "type:" + card.text("type")
                : link -> "tag:" + link.number("tag_id");
        Map<String, Long> differences = new HashMap<>();
        gone.forEach(row -> differences.merge(scope.apply(row), -1L, Long::sum));
        come.forEach(row -> differences.merge(scope.apply(row), 1L, Long::sum));
        differences.values().removeIf(difference -> difference == 0);
        if (!differences.isEmpty()) {
            add(ownerId, differences);
        }
    }

    @Override
    public void purge(String ownerId) {
        database.update("DELETE FROM hub_count WHERE owner_id = ?", ownerId);
    }

    private void add(String ownerId, Map<String, Long> differences) {
        database.update(
                "INSERT INTO hub_count VALUES " + String.join(",", Collections.nCopies(differences.size(), "(?,?,?)"))
                        + " ON CONFLICT (owner_id, scope) DO UPDATE SET cards = hub_count.cards + excluded.cards",
                differences.entrySet().stream()
                        .flatMap(scope -> Stream.of(ownerId, scope.getKey(), scope.getValue()))
                        .toArray());
        if (differences.values().stream().anyMatch(difference -> difference < 0)) {
            database.sql("DELETE FROM hub_count WHERE owner_id = :owner AND scope IN (:scopes) AND cards = 0")
                    .params(Map.of("owner", ownerId, "scopes", differences.keySet()))
                    .update();
        }
    }

    private long sum(Owner owner, String condition, String scope) {
        return database.sql("SELECT coalesce(sum(cards), 0) FROM hub_count WHERE owner_id = ? AND " + condition)
                .params(owner.id(), scope)
                .query(Long.class)
                .single();
    }
}
