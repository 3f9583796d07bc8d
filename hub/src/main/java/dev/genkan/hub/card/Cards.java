package dev.genkan.hub.card;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Counts;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.search.Search;
import dev.genkan.hub.search.SearchIndex;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Reads cards. */
@Component
public class Cards {
    private final Database database;
    private final SearchIndex index;
    private final Counts counts;

    /** A run of cards out of a list. */
    public record Slice(List<Card> cards, long total) {}

    Cards(Database database, SearchIndex index, Counts counts) {
        this.database = database;
        this.index = index;
        this.counts = counts;
    }

    public Card get(Owner owner, long id) {
        return load(owner, List.of(id)).stream().findFirst().orElseThrow(Refusal::notFound);
    }

    /** Pinned cards first, then in the owner's order, or the tag's. */
    public Slice list(Owner owner, CardFilter filter, long offset, int limit) {
        Search search = Search.parse(filter.q());
        Long tag = filter.tag();
        List<Object> parameters = new ArrayList<>(List.of(owner.id()));
        List<String> conditions = new ArrayList<>();
        conditions.add(search.isEmpty() && tag == null ? "c.owner_id = ?" : "c." + Owner.OWNS);
        conditions.addAll(index.conditions(owner, search, parameters));
        if (tag != null) {
            conditions.add("l.tag_id = ?");
            parameters.add(tag);
        }
        if (filter.type() != null) {
            conditions.add("c.type = ?");
            parameters.add(filter.type());
        }
        String select = "SELECT c.id FROM hub_card c " + (tag == null ? "" : "JOIN hub_card_tag l ON l.card_id = c.id ")
                + "WHERE " + String.join(" AND ", conditions)
                + " ORDER BY c.pinned DESC, " + (tag == null ? "c" : "l") + ".sort_rank";
        if (search.isEmpty() && filter.type() == null) {
            List<Long> ids = ids(select + " LIMIT " + limit + " OFFSET " + offset, parameters);
            return new Slice(load(owner, ids), tag == null ? counts.all(owner) : counts.inTag(owner, tag));
        }
        // The total needs every match anyway, so the search runs once and not twice.
        List<Long> matches = ids(select, parameters);
        return new Slice(load(owner, matches.stream().skip(offset).limit(limit).toList()), matches.size());
    }

    /** Passes on every card in the owner's order, or grouped by first tag, holding only a batch in memory. */
    public void forEach(Owner owner, boolean byFirstTag, Consumer<Card> action) {
        String firstTag =
                "coalesce((SELECT tag_id FROM hub_card_tag WHERE card_id = c.id ORDER BY place LIMIT 1), 0), ";
        List<Long> ids = ids(
                "SELECT id FROM hub_card c WHERE owner_id = ? ORDER BY " + (byFirstTag ? firstTag : "") + "sort_rank",
                List.of(owner.id()));
        Change.batches(ids).forEach(batch -> load(owner, batch).forEach(action));
    }

    private List<Long> ids(String select, List<Object> parameters) {
        return database.sql(select)
                .params(parameters)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    /** The owner's cards with these ids, in the same order. */
    private List<Card> load(Owner owner, List<Long> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        String among = " IN (" + Database.placeholders(ids.size()) + ")";
        Map<Long, List<String>> tags = new HashMap<>();
        database.sql("SELECT l.card_id, t.name FROM hub_card_tag l JOIN hub_tag t ON t.id = l.tag_id WHERE l."
                        + Owner.OWNS + " AND l.card_id" + among + " ORDER BY l.place")
                .param(owner.id())
                .params(ids)
                .query(row -> {
                    tags.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                            .add(row.getString(2));
                });
        Map<Long, Card> cards = new HashMap<>();
        database.sql("SELECT * FROM hub_card WHERE " + Owner.OWNS + " AND id" + among)
                .param(owner.id())
                .params(ids)
                .query(row -> {
                    cards.put(row.getLong("id"), read(row, tags.getOrDefault(row.getLong("id"), List.of())));
                });
        return ids.stream().map(cards::get).filter(Objects::nonNull).toList();
    }

    private static Card read(ResultSet row, List<String> tags) throws SQLException {
        return new Card(
                row.getLong("id"),
                row.getString("type"),
                row.getString("name"),
                row.getString("url"),
                row.getString("description"),
                row.getString("content"),
                tags,
                row.getInt("pinned") != 0,
                row.getInt("unread") != 0,
                row.getInt("archived") != 0,
                Instant.ofEpochMilli(row.getLong("created_at")),
                Instant.ofEpochMilli(row.getLong("updated_at")));
    }
}
