package dev.genkan.hub.search;

import dev.genkan.hub.collection.Derived;
import dev.genkan.hub.collection.JsonLists;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Table;
import dev.genkan.hub.collection.Tables;
import dev.genkan.storage.Database;
import dev.genkan.storage.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** A folded copy of each card's text under a trigram index: FTS5 on SQLite, pg_trgm on PostgreSQL. */
@Component
public class SearchIndex implements Derived {
    private static final int TRIGRAMS_PER_TERM = 12;

    private final Database database;

    SearchIndex(Database database) {
        this.database = database;
    }

    /** The conditions that a card {@code c} must meet, with their parameters added to the list. */
    public List<String> conditions(Owner owner, Search search, List<Object> parameters) {
        List<String> conditions = new ArrayList<>();
        for (String term : search.terms()) {
            // Tags are not in a card's text, so that renaming one does not index its cards again.
            String cards = withText(owner, term, parameters);
            // Only if a tag matches: PostgreSQL expects thousands of cards from one, and then reads the whole table.
            if (anyTagHolds(owner, term)) {
                cards += " UNION " + withTag(owner, "LIKE ? ESCAPE '!'", Database.containing(term), parameters);
            }
            conditions.add("c.id IN (" + cards + ")");
        }
        for (String tag : search.tags()) {
            conditions.add("c.id IN (" + withTag(owner, "= ?", tag, parameters) + ")");
        }
        return conditions;
    }

    @Override
    public void replaced(String ownerId, Table table, List<Row> gone, List<Row> come) {
        if (!table.equals(Tables.CARD)) {
            return;
        }
        if (!gone.isEmpty()) {
            database.update(
                    "DELETE FROM hub_card_text WHERE card_id IN (" + Database.placeholders(gone.size()) + ")",
                    gone.stream().map(card -> card.number("id")).toArray());
        }
        database.insertAll(
                "hub_card_text",
                List.of("card_id", "owner_id", "folded"),
                come.stream()
                        .map(card -> List.<Object>of(card.number("id"), ownerId, text(card)))
                        .toList());
    }

    @Override
    public void purge(String ownerId) {
        database.update("DELETE FROM hub_card_text WHERE owner_id = ?", ownerId);
    }

    /** Selects the ids of cards whose own text holds the {@link Search#term}. Other owners' may be among them. */
    public String withText(Owner owner, String term, List<Object> parameters) {
        String select = "SELECT card_id FROM hub_card_text WHERE folded LIKE ? ESCAPE '!' AND ";
        parameters.add(Database.containing(term));
        int[] letters = term.codePoints().toArray();
        if (database.dialect() == Dialect.POSTGRESQL || letters.length < 3) {
            parameters.add(owner.id());
            return select + (letters.length < 3 ? "owner_id = ?" : Owner.OWNS);
        }
        parameters.add(IntStream.rangeClosed(0, letters.length - 3)
                .mapToObj(start -> '"' + new String(letters, start, 3).replace("\"", "\"\"") + '"')
                .distinct()
                .limit(TRIGRAMS_PER_TERM)
                .collect(Collectors.joining(" AND ")));
        return select + "card_id IN (SELECT rowid FROM hub_card_search WHERE hub_card_search MATCH ?)";
    }

    private boolean anyTagHolds(Owner owner, String term) {
        return database.sql("SELECT EXISTS (SELECT 1 FROM hub_tag WHERE owner_id = ? AND folded LIKE ? ESCAPE '!')")
                .params(owner.id(), Database.containing(term))
                .query(Boolean.class)
                .single();
    }

    private static String withTag(Owner owner, String comparison, String value, List<Object> parameters) {
        parameters.addAll(List.of(owner.id(), value));
        return "SELECT card_id FROM hub_card_tag WHERE tag_id IN (SELECT id FROM hub_tag WHERE owner_id = ? AND folded "
                + comparison + ")";
    }

    // A line break between the fields keeps a phrase from matching across two of them.
    private static String text(Row card) {
        Stream<String> lists = Stream.of("todos", "alternates")
                .flatMap(column -> JsonLists.read(card.text(column), JsonNode[].class).stream())
                .flatMap(entry -> Stream.of("text", "label", "url")
                        .map(name -> Folding.address(entry.path(name).asString(""))));
        // Without the ids of files and cards, in which any short number would be found.
        String content = References.rewrite(card.text("content"), file -> "", other -> "");
        return Stream.concat(
                        Stream.of(
                                card.text("name"),
                                Folding.address(card.text("url")),
                                card.text("identity"),
                                card.text("description"),
                                content),
                        lists)
                .filter(text -> !text.isEmpty())
                .map(Folding::fold)
                .collect(Collectors.joining("\n"));
    }
}
