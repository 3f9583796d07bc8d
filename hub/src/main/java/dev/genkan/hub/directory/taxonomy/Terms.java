package dev.genkan.hub.directory.taxonomy;

import dev.genkan.hub.directory.NameFilter;
import dev.genkan.hub.directory.Slugs;
import dev.genkan.hub.search.Folding;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Reads categories and tags, and gives them to items. */
@Component
public class Terms {
    private static final String SELECT =
            "SELECT t.*, (SELECT count(*) FROM hub_item_term WHERE term_id = t.id) AS items FROM hub_term t WHERE kind = ? ";
    private static final String IN_USE = "AND EXISTS (SELECT 1 FROM hub_item_term WHERE term_id = t.id) ";

    private final Database database;

    /** A term as an item carries it. */
    public record Label(Kind kind, String name, String slug) {
        public String path() {
            return "/directory/" + kind.plural() + "/" + slug;
        }
    }

    Terms(Database database) {
        this.database = database;
    }

    /** Every category, also the empty ones, by name. */
    public List<Term> categories() {
        return select(Kind.CATEGORY, "ORDER BY folded, id");
    }

    /** Those that visitors can see, by name. */
    public List<Term> inUse(Kind kind) {
        return select(kind, IN_USE + "ORDER BY folded, id");
    }

    public List<Term> mostUsed(Kind kind, int limit) {
        return select(kind, IN_USE + "ORDER BY items DESC, folded LIMIT ?", limit);
    }

    /** One that visitors can see, by its slug, or else its name or id. */
    public Optional<Term> findInUse(Kind kind, String given) {
        String text = given.replace('\0', ' ');
        return select(
                        kind,
                        IN_USE + "AND (slug = ? OR name_key = ? OR id = ?) ORDER BY slug = ? DESC",
                        text,
                        Normalise.key(text),
                        text,
                        text)
                .stream()
                .findFirst();
    }

    /** The terms of each of these items, in the order in which they were given. */
    public Map<String, List<Label>> of(List<String> itemIds) {
        Map<String, List<Label>> labels = new HashMap<>();
        if (!itemIds.isEmpty()) {
            database.sql(
                            "SELECT l.item_id, t.kind, t.name, t.slug FROM hub_item_term l JOIN hub_term t ON t.id = l.term_id"
                                    + " WHERE l.item_id IN (" + Database.placeholders(itemIds.size())
                                    + ") ORDER BY l.place")
                    .params(itemIds)
                    .query(row -> {
                        labels.computeIfAbsent(row.getString("item_id"), id -> new ArrayList<>())
                                .add(new Label(
                                        Kind.valueOf(row.getString("kind")),
                                        row.getString("name"),
                                        row.getString("slug")));
                    });
        }
        return labels;
    }

    /** Gives items that have no terms of this kind those with these names, and makes the ones that are missing. */
    public void link(Kind kind, Map<String, List<String>> namesByItem) {
        Map<String, String> ids = new HashMap<>();
        List<List<Object>> links = new ArrayList<>();
        namesByItem.forEach((itemId, names) -> {
            for (int place = 0; place < names.size(); place++) {
                String id = ids.computeIfAbsent(
                        names.get(place), name -> idOf(kind, name).orElseGet(() -> insert(kind, name, "")));
                links.add(List.of(itemId, id, place));
            }
        });
        database.insertAll("hub_item_term", List.of("item_id", "term_id", "place"), links);
    }

    public void unlink(String itemId) {
        database.update("DELETE FROM hub_item_term WHERE item_id = ?", itemId);
    }

    public Optional<String> idOf(Kind kind, String name) {
        return database.sql("SELECT id FROM hub_term WHERE kind = ? AND name_key = ?")
                .params(kind.name(), Normalise.key(name))
                .query(String.class)
                .optional();
    }

    Listing<Term> list(Kind kind, NameFilter filter, Paging paging) {
        String matching = "AND folded LIKE ? ESCAPE '!' ";
        return paging.of(
                select(
                        kind,
                        matching + "ORDER BY folded, id LIMIT ? OFFSET ?",
                        filter.pattern(),
                        paging.limit(),
                        paging.offset()),
                database.sql("SELECT count(*) FROM hub_term WHERE kind = ? " + matching)
                        .params(kind.name(), filter.pattern())
                        .query(Long.class)
                        .single());
    }

    Term get(Kind kind, String id) {
        return select(kind, "AND id = ?", id).stream().findFirst().orElseThrow(Refusal::notFound);
    }

    String insert(Kind kind, String name, String description) {
        String id = UUID.randomUUID().toString();
        String slug =
                Slugs.free(name, each -> !select(kind, "AND slug = ?", each).isEmpty());
        database.update(
                "INSERT INTO hub_term (id, kind, name, slug, description, name_key, folded) VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                kind.name(),
                name,
                slug,
                description,
                Normalise.key(name),
                Folding.fold(name));
        return id;
    }

    private List<Term> select(Kind kind, String rest, Object... parameters) {
        return database.sql(SELECT + rest)
                .param(kind.name())
                .params(parameters)
                .query((row, index) -> new Term(
                        row.getString("id"),
                        kind,
                        row.getString("name"),
                        row.getString("slug"),
                        row.getString("description"),
                        row.getLong("items")))
                .list();
    }
}
