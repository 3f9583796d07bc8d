package dev.genkan.hub.tag;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Counts;
import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Ordering;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.search.Folding;
import dev.genkan.language.Message;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Reads and changes tags. */
@Component
public class Tags {
    private static final String SELECT =
            "SELECT t.*, " + Counts.OF_TAG + " AS cards FROM hub_tag t WHERE t.owner_id = ? ";

    private final Database database;
    private final Steps steps;

    Tags(Database database, Steps steps) {
        this.database = database;
        this.steps = steps;
    }

    /** In the owner's order. */
    public Listing<Tag> list(Owner owner, Paging paging) {
        return paging.of(
                database.sql(SELECT + "ORDER BY t.sort_rank LIMIT ? OFFSET ?")
                        .params(owner.id(), paging.limit(), paging.offset())
                        .query(Tags::read)
                        .list(),
                database.sql("SELECT count(*) FROM hub_tag WHERE owner_id = ?")
                        .param(owner.id())
                        .query(Long.class)
                        .single());
    }

    /** The tags of the front page. */
    public List<Tag> published() {
        return database.sql(SELECT + "AND t.published = 1 ORDER BY t.sort_rank")
                .param(Owner.SITE.id())
                .query(Tags::read)
                .list();
    }

    /** The most used of the tags whose name holds the text. */
    public List<Tag> suggest(Owner owner, String text, int limit) {
        return database.sql(SELECT + "AND t.folded LIKE ? ESCAPE '!' ORDER BY cards DESC, t.sort_rank LIMIT ?")
                .params(owner.id(), Database.containing(Folding.fold(text)), limit)
                .query(Tags::read)
                .list();
    }

    public Optional<Tag> find(Owner owner, long id) {
        return database.sql(SELECT + "AND t.id = ?")
                .params(owner.id(), id)
                .query(Tags::read)
                .optional();
    }

    public Tag get(Owner owner, long id) {
        return find(owner, id).orElseThrow(Refusal::notFound);
    }

    public Changed<Tag> create(Owner owner, TagValues values) {
        if (!values.name().isPresent()) {
            throw Refusal.invalid("name", "validation.required");
        }
        return steps.make(
                owner,
                change -> {
                    Row row = Tagging.newTag(change, "").with(checked(change, values, 0));
                    change.insert(Tables.TAG, List.of(row));
                    return get(owner, row.number("id"));
                },
                tag -> Message.of("step.tag.created", tag.name()));
    }

    public Changed<Tag> update(Owner owner, long id, TagValues values) {
        return steps.make(
                owner,
                change -> {
                    change.update(Tables.TAG, change.get(Tables.TAG, id), checked(change, values, id));
                    return get(owner, id);
                },
                tag -> Message.of("step.tag.updated", tag.name()));
    }

    public Changed<Tag> move(Owner owner, long id, Move move) {
        return steps.make(
                owner,
                change -> {
                    move.apply(change, new Ordering(Tables.TAG, null), id, tag -> change.get(Tables.TAG, tag));
                    return get(owner, id);
                },
                tag -> Message.of("step.tag.moved", tag.name()));
    }

    public Changed<Tag> delete(Owner owner, long id, boolean withCards) {
        return steps.make(
                owner,
                change -> {
                    Tag tag = get(owner, id);
                    for (long left = withCards ? tag.count() : 0; left > 0; left -= Change.BATCH) {
                        List<Long> cards = database.sql(
                                        "SELECT card_id FROM hub_card_tag WHERE tag_id = ? AND owner_id = ? LIMIT ?")
                                .params(id, owner.id(), Change.BATCH)
                                .query((link, index) -> link.getLong(1))
                                .list();
                        change.delete(Tables.CARD, change.find(Tables.CARD, "id", cards));
                    }
                    change.delete(Tables.TAG, List.of(change.get(Tables.TAG, id)));
                    return tag;
                },
                tag -> Message.of(
                        withCards ? "step.tag.deletedWithCards" : "step.tag.deleted", tag.name(), tag.count()));
    }

    private static Row checked(Change change, TagValues values, long ownId) {
        values.name().ifValue(name -> requireFree(change, name, ownId));
        if (values.published().orElse(false, false) && !change.owner().isSite()) {
            throw Refusal.invalid("published", "validation.onlySite");
        }
        return values.columns();
    }

    private static void requireFree(Change change, String name, long ownId) {
        for (Row other : change.find(Tables.TAG, "match_key", List.of(Normalise.key(name)))) {
            if (other.number("id") != ownId) {
                throw Refusal.of(HttpStatus.CONFLICT, "TAG_EXISTS", other.text("name"))
                        .at("name")
                        .with("existingId", Long.toString(other.number("id")));
            }
        }
    }

    private static Tag read(ResultSet row, int index) throws SQLException {
        return new Tag(
                row.getLong("id"),
                row.getString("name"),
                row.getLong("cards"),
                row.getString("description"),
                row.getString("logo"),
                row.getString("color"),
                row.getInt("published") != 0);
    }
}
