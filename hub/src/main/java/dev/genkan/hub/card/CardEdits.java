package dev.genkan.hub.card;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Ordering;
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
import java.util.function.Function;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Adds, changes, moves and deletes one card, each as one step. */
@Component
public class CardEdits {
    private final Steps steps;
    private final Cards cards;
    private final CardTypes types;
    private final ApplicationEventPublisher events;

    CardEdits(Steps steps, Cards cards, CardTypes types, ApplicationEventPublisher events) {
        this.steps = steps;
        this.cards = cards;
        this.types = types;
        this.events = events;
    }

    /** The card comes first, where its owner sees it at once. */
    public Changed<Card> create(Owner owner, CardDraft draft) {
        Changed<Card> changed = createAsGiven(owner, draft);
        events.publishEvent(new CardAdded(owner, changed.value()));
        return changed;
    }

    /** The same without a {@link CardAdded}, so that nothing is fetched to complete it. */
    public Changed<Card> createAsGiven(Owner owner, CardDraft draft) {
        CardType type = types.named(requireNonNullElse(draft.type(), Card.SITE));
        draft.requireOnlyFieldsOf(type);
        type.requireComplete(draft.columns());
        return steps.make(
                owner,
                change -> {
                    Row row = completed(type, draft.columns());
                    requireNoTwin(change, type, row);
                    long id = change.nextId();
                    change.insert(
                            Tables.CARD,
                            List.of(asNew(id, Change.rankFirst(id), change.time())
                                    .with(row)));
                    new Tagging(change)
                            .tagNew(Map.of(id, requireNonNullElse(draft.tags(), List.of())), Change::rankFirst);
                    Relations.replace(change, id, requireNonNullElse(draft.related(), List.of()));
                    return cards.get(owner, id);
                },
                card -> Message.of("step.card.created", card.name()));
    }

    public Changed<Card> update(Owner owner, long id, CardDraft draft) {
        return update(owner, id, card -> draft);
    }

    /** The same with values that depend on the card, which nobody can change in between. */
    public Changed<Card> update(Owner owner, long id, Function<Card, CardDraft> drafting) {
        return steps.make(
                owner,
                change -> {
                    Card card = cards.get(owner, id);
                    CardDraft draft = drafting.apply(card);
                    if (draft.type() != null && !draft.type().equals(card.type())) {
                        throw Refusal.invalid("type", "validation.typeFixed");
                    }
                    if (draft.basedOn() != null && !draft.basedOn().equals(card.updatedAt())) {
                        throw Refusal.of(HttpStatus.CONFLICT, "CARD_CHANGED");
                    }
                    draft.requireOnlyFieldsOf(card.kind());
                    Row current = change.get(Tables.CARD, id);
                    card.kind().requireComplete(current.with(draft.columns()));
                    Row next = completed(card.kind(), current.with(draft.columns()));
                    if (!next.text("match_key").equals(current.text("match_key"))) {
                        requireNoTwin(change, card.kind(), next);
                    }
                    boolean retagged =
                            draft.tags() != null && new Tagging(change).replace(id, draft.tags(), Change::rankFirst);
                    boolean relinked = draft.related() != null && Relations.replace(change, id, draft.related());
                    if (retagged || relinked || !next.equals(current)) {
                        touch(change, current, next);
                    }
                    return cards.get(owner, id);
                },
                card -> Message.of("step.card.updated", card.name()));
    }

    public Changed<Card> move(Owner owner, long id, Move move) {
        return steps.make(
                owner,
                change -> {
                    Long tag = move.tag();
                    if (tag == null) {
                        move.apply(change, new Ordering(Tables.CARD, null), id, card -> change.get(Tables.CARD, card));
                    } else {
                        move.apply(
                                change,
                                new Ordering(Tables.CARD_TAG, tag),
                                id,
                                card -> Tagging.link(change, card, tag));
                    }
                    return cards.get(owner, id);
                },
                card -> Message.of("step.card.moved", card.name()));
    }

    public Changed<Card> delete(Owner owner, long id) {
        return steps.make(
                owner,
                change -> {
                    Card card = cards.get(owner, id);
                    change.delete(Tables.CARD, List.of(change.get(Tables.CARD, id)));
                    return card;
                },
                card -> Message.of("step.card.deleted", card.name()));
    }

    /** The columns that make a card new. */
    public static Row asNew(long id, long rank, Instant created) {
        return Row.empty()
                .set("id", id)
                .set("sort_rank", rank)
                .set("created_at", created)
                .set("updated_at", created);
    }

    /** A copy of the columns with those that follow from them. */
    public static Row completed(CardType type, Row columns) {
        Row row = columns.with(Row.empty().set("type", type.id()));
        if (row.text("name").isEmpty()) {
            row.set("name", type.nameFor(row));
        }
        return row.set("match_key", type.matchKey(row));
    }

    /** Writes changes to a card. Its time always rises, as editors tell versions apart by it. */
    public static void touch(Change change, Row current, Row changes) {
        change.update(
                Tables.CARD,
                current,
                changes.set("updated_at", Math.max(change.time().toEpochMilli(), current.number("updated_at") + 1)));
    }

    private static void requireNoTwin(Change change, CardType type, Row columns) {
        if (type.identity() == CardType.Identity.NONE) {
            return;
        }
        change.find(Tables.CARD, "match_key", List.of(columns.text("match_key"))).stream()
                .findFirst()
                .ifPresent(twin -> {
                    throw Refusal.of(HttpStatus.CONFLICT, "DUPLICATE_CARD", twin.text("name"))
                            .at(type.identityField())
                            .with("existingId", Long.toString(twin.number("id")));
                });
    }
}
