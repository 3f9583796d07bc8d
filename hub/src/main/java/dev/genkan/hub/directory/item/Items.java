package dev.genkan.hub.directory.item;

import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Reads items. */
@Component
public class Items {
    private static final int BATCH = 1_000;

    private final Database database;
    private final Terms terms;
    private final Clock clock;

    /** How many items there are, without the deleted ones. */
    public record Counts(long total, long pending, long approved, long rejected) {}

    Items(Database database, Terms terms, Clock clock) {
        this.database = database;
        this.terms = terms;
        this.clock = clock;
    }

    /** Anybody's item, also a deleted one. */
    public Item get(String id) {
        return one(Selection.all().where("id = ?", id));
    }

    /** Anybody's item that is not deleted. */
    public Item live(String id) {
        return one(Selection.all().where("id = ? AND deleted_at IS NULL", id));
    }

    /** The user's item that is not deleted. */
    public Item own(String userId, String id) {
        return one(Selection.all().ownedBy(userId).where("id = ? AND deleted_at IS NULL", id));
    }

    /** An item that visitors can see. */
    public Item published(String slugOrId) {
        return one(Selection.published()
                .where("id IN (SELECT id FROM hub_item WHERE slug = ? OR id = ?)", slugOrId, slugOrId));
    }

    /** The first match; a 404 if there is none. */
    public Item one(Selection selection) {
        return first(selection, 1).stream().findFirst().orElseThrow(Refusal::notFound);
    }

    public List<Item> first(Selection selection, int limit) {
        return slice(selection, 0, limit);
    }

    public Listing<Item> page(Selection selection, Paging paging) {
        return paging.of(slice(selection, paging.offset(), paging.limit()), count(selection));
    }

    public long count(Selection selection) {
        return selection.unordered(database, "count(*)").query(Long.class).single();
    }

    public Counts counts(Selection selection) {
        String each = ", count(CASE WHEN status = '%s' THEN 1 END)";
        return selection
                .where("deleted_at IS NULL")
                .unordered(
                        database,
                        "count(*)"
                                + Stream.of(Status.values())
                                        .map(each::formatted)
                                        .collect(Collectors.joining()))
                .query((row, index) -> new Counts(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                .single();
    }

    /** The {@link ItemContent#matchKey} of every match. */
    public Set<String> matchKeys(Selection selection) {
        return selection
                .unordered(database, "match_key")
                .query((row, index) -> row.getString(1))
                .set();
    }

    /** Every match in batches, of which only one is in memory at a time. */
    public Iterable<List<Item>> batches(Selection selection) {
        List<String> ids = selection
                .ordered(database, "id", 0, Integer.MAX_VALUE)
                .query((row, index) -> row.getString(1))
                .list();
        return () -> IntStream.iterate(0, from -> from < ids.size(), from -> from + BATCH)
                .mapToObj(from -> load(ids.subList(from, Math.min(ids.size(), from + BATCH))))
                .iterator();
    }

    public List<Item> slice(Selection selection, long offset, int limit) {
        return labelled(selection
                .ordered(database, "*", offset, limit)
                .query(this::read)
                .list());
    }

    private List<Item> load(List<String> ids) {
        return first(
                Selection.all().where("id IN (" + Database.placeholders(ids.size()) + ")", ids.toArray()), ids.size());
    }

    /** A public item's categories and tags are those that it is linked to, which staff may have renamed or deleted. */
    private List<Item> labelled(List<Item> items) {
        Map<String, List<Terms.Label>> labels =
                terms.of(items.stream().map(Item::id).toList());
        return items.stream()
                .map(item -> item.isPublic() ? item.labelled(labels.getOrDefault(item.id(), List.of())) : item)
                .toList();
    }

    private Item read(ResultSet row, int index) throws SQLException {
        String proposal = row.getString("proposal");
        return new Item(
                row.getString("id"),
                row.getString("slug"),
                row.getString("owner_id"),
                row.getString("company_id"),
                Status.valueOf(row.getString("status")),
                JsonMapper.shared().readValue(row.getString("content"), ItemContent.class),
                List.of(),
                proposal == null ? null : JsonMapper.shared().readValue(proposal, ItemContent.class),
                row.getString("reason"),
                row.getLong("version"),
                row.getLong("priority_until") > clock.millis(),
                Instant.ofEpochMilli(row.getLong("submitted_at")),
                Instant.ofEpochMilli(row.getLong("updated_at")),
                Database.time(row, "approved_at"),
                Database.time(row, "due_at"),
                Database.time(row, "deleted_at"),
                row.getBoolean("deleted_by_staff"));
    }
}
