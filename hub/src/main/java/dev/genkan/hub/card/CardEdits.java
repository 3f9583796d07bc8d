package dev.genkan.hub.card;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.tag.Tagging;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Adds, changes and deletes one card, each as one step. */
@Component
public class CardEdits {
    private final Steps steps;
    private final Cards cards;

    CardEdits(Steps steps, Cards cards) {
        this.steps = steps;
        this.cards = cards;
    }

    /** The card comes first, where its owner sees it at once. */
    public Changed<Card> create(Owner owner, CardValues values) {
        return steps.make(
                owner,
                change -> {
                    Row row = values.columns();
                    requireNoTwin(change, row);
                    long id = change.nextId();
                    change.insert(Tables.CARD, List.of(asNew(row, id, Change.rankFirst(id), change.time())));
                    new Tagging(change).tagNew(Map.of(id, values.tags()), Change::rankFirst);
                    return cards.get(owner, id);
                },
                card -> Message.of("step.card.created", card.name()));
    }

    public Changed<Card> update(Owner owner, long id, CardPatch patch) {
        return steps.make(
                owner,
                change -> {
                    CardValues values = patch.over(cards.get(owner, id));
                    Row current = row(change, id);
                    if (!values.columns().text("match_key").equals(current.text("match_key"))) {
                        requireNoTwin(change, values.columns());
                    }
                    overwrite(change, new Tagging(change), current, values);
                    return cards.get(owner, id);
                },
                card -> Message.of("step.card.updated", card.name()));
    }

    public Changed<Card> delete(Owner owner, long id) {
        return steps.make(
                owner,
                change -> {
                    Card card = cards.get(owner, id);
                    change.delete(Tables.CARD, List.of(row(change, id)));
                    return card;
                },
                card -> Message.of("step.card.deleted", card.name()));
    }

    /** Completes the columns of a card that is about to be inserted. */
    public static Row asNew(Row columns, long id, long rank, Instant created) {
        return columns.set("id", id)
                .set("sort_rank", rank)
                .set("created_at", created)
                .set("updated_at", created);
    }

    /** Gives a card these values. Returns false, and writes nothing, if it has them already. */
    public static boolean overwrite(Change change, Tagging tagging, Row current, CardValues values) {
        boolean retagged = tagging.replace(current.number("id"), values.tags(), Change::rankFirst);
        Row columns = values.columns();
        if (!retagged
                && current.values().entrySet().containsAll(columns.values().entrySet())) {
            return false;
        }
        change.update(Tables.CARD, current, columns.set("updated_at", change.time()));
        return true;
    }

    private static Row row(Change change, long id) {
        return change.find(Tables.CARD, "id", List.of(id)).get(0);
    }

    private static void requireNoTwin(Change change, Row columns) {
        change.find(Tables.CARD, "match_key", List.of(columns.text("match_key"))).stream()
                .findFirst()
                .ifPresent(twin -> {
                    throw Refusal.of(HttpStatus.CONFLICT, "DUPLICATE_CARD", twin.text("name"))
                            .at("url")
                            .with("existingId", Long.toString(twin.number("id")));
                });
    }
}
