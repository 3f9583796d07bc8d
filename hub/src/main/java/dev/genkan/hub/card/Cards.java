package dev.genkan.hub.card;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.JsonLists;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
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
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Reads cards. */
@Component
public class Cards {
    private final Database database;
    private final CardTypes types;

    Cards(Database database, CardTypes types) {
        this.database = database;
        this.types = types;
    }

    public Optional<Card> find(Owner owner, long id) {
        return load(owner, List.of(id)).stream().findFirst();
    }

    public Card get(Owner owner, long id) {
        return find(owner, id).orElseThrow(Refusal::notFound);
    }

    /** The site that has this address, however it is spelt. */
    public Optional<Card> withAddress(Owner owner, String url) {
        String key = CardTypes.SITE.matchKey(Row.empty().set("url", url));
        return load(
                        owner,
                        ids(
                                "SELECT id FROM hub_card WHERE match_key = ? AND " + Owner.OWNS
                                        + " ORDER BY id LIMIT 1",
                                List.of(key, owner.id())))
                .stream()
                .findFirst();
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

    /** The owner's cards with these ids, in the same order. */
    public List<Card> load(Owner owner, List<Long> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        String among = " IN (" + Database.placeholders(ids.size()) + ")";
        Map<Long, List<String>> tags = new HashMap<>();
        database.sql("SELECT l.card_id, t.name FROM hub_card_tag l JOIN hub_tag t ON t.id = l.tag_id WHERE l."
                        + Owner.OWNS + " AND l.card_id" + among + " ORDER BY l.place, l.tag_id")
                .param(owner.id())
                .params(ids)
                .query(row -> {
                    tags.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                            .add(row.getString(2));
                });
        Map<Long, Card> cards = new HashMap<>();
        database.sql("""
                SELECT c.*, k.status, k.checked_at, (
                    SELECT string_agg(CAST(related_id AS TEXT), ' ' ORDER BY r.sort_rank)
                    FROM hub_relation r WHERE card_id = c.id AND hidden = 0) AS related
                FROM hub_card c
                LEFT JOIN hub_link_check k ON k.owner_id = c.owner_id AND k.match_key = c.match_key AND c.skip_check = 0
                WHERE c.""" + Owner.OWNS + " AND c.id" + among)
                .param(owner.id())
                .params(ids)
                .query(row -> {
                    cards.put(row.getLong("id"), read(row, tags.getOrDefault(row.getLong("id"), List.of())));
                });
        return ids.stream().map(cards::get).filter(Objects::nonNull).toList();
    }

    public List<Long> ids(String select, List<?> parameters) {
        return database.sql(select)
                .params(parameters)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    private Card read(ResultSet row, List<String> tags) throws SQLException {
        CardType kind = types.of(row.getString("type"));
        String related = row.getString("related");
        return new Card(
                row.getLong("id"),
                kind,
                kind.id(),
                row.getString("name"),
                row.getString("url"),
                row.getString("identity"),
                row.getString("description"),
                row.getString("content"),
                tags,
                row.getString("icon"),
                row.getString("letters"),
                row.getString("color"),
                row.getString("qr_image"),
                JsonLists.read(row.getString("todos"), Todo[].class),
                JsonLists.read(row.getString("alternates"), Alternate[].class),
                related == null ? List.of() : List.of(related.split(" ")),
                row.getInt("pinned") != 0,
                row.getInt("unread") != 0,
                row.getInt("archived") != 0,
                row.getInt("skip_check") != 0,
                requireNonNullElse(row.getString("status"), "unchecked"),
                Database.time(row, "checked_at"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                Instant.ofEpochMilli(row.getLong("updated_at")));
    }
}
