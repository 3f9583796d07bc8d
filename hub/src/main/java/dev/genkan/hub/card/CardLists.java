package dev.genkan.hub.card;

import dev.genkan.hub.collection.Counts;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.search.Search;
import dev.genkan.hub.search.SearchIndex;
import dev.genkan.storage.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Finds the cards of a list. Without a search, the work does not grow with the collection. */
@Component
public class CardLists {
    private final Database database;
    private final SearchIndex index;
    private final Counts counts;
    private final CardTypes types;
    private final Cards cards;

    /** A run of cards out of a list. */
    public record Slice(List<Card> cards, long total) {}

    CardLists(Database database, SearchIndex index, Counts counts, CardTypes types, Cards cards) {
        this.database = database;
        this.index = index;
        this.counts = counts;
        this.types = types;
        this.cards = cards;
    }

    /** Pinned cards first, then in the owner's order, or the tag's. */
    public Slice list(Owner owner, CardFilter filter, long offset, int limit) {
        Search search = Search.parse(filter.q());
        boolean plain = search.isEmpty()
                && filter.status() == null
                && (filter.type() == null || filter.type().equals(Card.SITE));
        if (plain && filter.tag() == null) {
            String sites = filter.type() == null ? "" : " AND type = 'site'";
            List<Long> ids = cards.ids(
                    "SELECT id FROM hub_card WHERE owner_id = ?" + sites
                            + " ORDER BY pinned DESC, sort_rank LIMIT ? OFFSET ?",
                    List.of(owner.id(), limit, offset));
            return new Slice(
                    cards.load(owner, ids),
                    filter.type() == null
                            ? counts.all(owner)
                            : counts.byType(owner).getOrDefault(Card.SITE, 0L));
        }
        if (plain && filter.type() == null && filter.tag() != null) {
            return new Slice(
                    cards.load(owner, inTag(owner, filter.tag(), offset, limit)), counts.inTag(owner, filter.tag()));
        }
        // The total needs every match anyway, so the search runs once and not twice.
        List<Long> matches = matches(owner, filter, search);
        return new Slice(
                cards.load(owner, matches.stream().skip(offset).limit(limit).toList()), matches.size());
    }

    /** How many cards each of the virtual tags has: {@code note}, {@code social} and {@code dead}; and {@code all}. */
    public Map<String, Long> virtualCounts(Owner owner) {
        Map<String, Long> byType = counts.byType(owner);
        long dead = database.sql(
                        "SELECT count(*) FROM hub_link_check k CROSS JOIN hub_card c WHERE k.owner_id = ? AND k.status = 'dead' AND c.match_key = k.match_key AND c.skip_check = 0 AND c."
                                + Owner.OWNS)
                .params(owner.id(), owner.id())
                .query(Long.class)
                .single();
        return Map.of(
                "all",
                byType.values().stream().mapToLong(count -> count).sum(),
                "note",
                byType.getOrDefault("note", 0L),
                "dead",
                dead,
                CardFilter.SOCIAL,
                types.social().stream()
                        .mapToLong(type -> byType.getOrDefault(type.id(), 0L))
                        .sum());
    }

    // In two parts, each along an index: one query would sort the whole tag. CROSS JOIN keeps SQLite to the given
    // order, and the subquery keeps PostgreSQL to it while its statistics lag behind an import.
    private List<Long> inTag(Owner owner, long tag, long offset, int limit) {
        List<Long> pinned = cards.ids(
                "SELECT c.id FROM hub_card c CROSS JOIN hub_card_tag l WHERE c.owner_id = ? AND c.pinned = 1 AND l.card_id = c.id AND l.tag_id = ? ORDER BY l.sort_rank",
                List.of(owner.id(), tag));
        List<Long> ids =
                new ArrayList<>(pinned.stream().skip(offset).limit(limit).toList());
        ids.addAll(cards.ids(
                "SELECT card_id FROM hub_card_tag l WHERE tag_id = ? AND (SELECT 1 FROM hub_card c WHERE c.id = l.card_id AND c.pinned = 0 AND c."
                        + Owner.OWNS + ") IS NOT NULL ORDER BY sort_rank LIMIT ? OFFSET ?",
                List.of(tag, owner.id(), limit - ids.size(), Math.max(0, offset - pinned.size()))));
        return ids;
    }

    private List<Long> matches(Owner owner, CardFilter filter, Search search) {
        List<Object> parameters = new ArrayList<>(List.of(owner.id()));
        boolean narrowed = !search.isEmpty() || filter.tag() != null || filter.status() != null;
        List<String> conditions = new ArrayList<>(List.of(narrowed ? "c." + Owner.OWNS : "c.owner_id = ?"));
        conditions.addAll(index.conditions(owner, search, parameters));
        if (filter.tag() != null) {
            conditions.add("l.tag_id = ?");
            parameters.add(filter.tag());
        }
        if (filter.type() != null) {
            List<String> ids = typeIds(owner, filter.type());
            conditions.add((ids.contains(Card.SITE) ? "" : "c.type <> 'site' AND ") + "c.type IN ("
                    + Database.placeholders(ids.size()) + ")");
            parameters.addAll(ids);
        }
        if (filter.status() != null) {
            conditions.add(
                    "c.skip_check = 0 AND c.match_key IN (SELECT match_key FROM hub_link_check WHERE owner_id = ? AND status = ?)");
            parameters.addAll(List.of(owner.id(), filter.status()));
        }
        // The sum keeps the database from walking the owner's whole order for the sake of a few matches.
        return cards.ids(
                "SELECT c.id FROM hub_card c "
                        + (filter.tag() == null ? "" : "JOIN hub_card_tag l ON l.card_id = c.id ") + "WHERE "
                        + String.join(" AND ", conditions) + " ORDER BY c.pinned + 0 DESC, "
                        + (filter.tag() == null ? "c" : "l") + ".sort_rank",
                parameters);
    }

    private List<String> typeIds(Owner owner, String type) {
        if (type.equals(CardFilter.SOCIAL)) {
            return types.social().stream().map(CardType::id).toList();
        }
        return List.of(
                counts.byType(owner).containsKey(type)
                        ? type
                        : types.named(type).id());
    }
}
