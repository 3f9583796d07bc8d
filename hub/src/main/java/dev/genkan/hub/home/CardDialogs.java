package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.card.CardFilter;
import dev.genkan.hub.card.CardLists;
import dev.genkan.hub.card.CardType;
import dev.genkan.hub.card.CardTypes;
import dev.genkan.hub.card.CardValues;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.preview.Completion;
import dev.genkan.hub.tag.Tags;
import dev.genkan.localized.Localized;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.page.Page;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

/** The editor of a card of any type. */
@Controller
@Localized
class CardDialogs {
    private static final int SUGGESTIONS = 6;

    private final Cards cards;
    private final CardLists lists;
    private final CardEdits edits;
    private final CardTypes types;
    private final Tags tags;
    private final Completion completion;
    private final OutboundClient outbound;

    record Draft(@Size(max = Card.LONGEST_CONTENT) String content) {
        Draft {
            content = Normalise.exact(content);
        }
    }

    CardDialogs(
            Cards cards,
            CardLists lists,
            CardEdits edits,
            CardTypes types,
            Tags tags,
            Completion completion,
            OutboundClient outbound) {
        this.cards = cards;
        this.lists = lists;
        this.edits = edits;
        this.types = types;
        this.tags = tags;
        this.completion = completion;
        this.outbound = outbound;
    }

    @GetMapping("/cards/new")
    View newCard(Page page, Owner owner, Form<CardValues> form, CardFilter filter) {
        Optional.ofNullable(filter.tag())
                .flatMap(id -> tags.find(owner, id))
                .ifPresent(tag -> form.prefill("tags", tag.name()));
        return dialog(page, owner, form, null);
    }

    @PostMapping("/cards")
    View create(Page page, Owner owner, Form<CardValues> form) {
        return form.submit(
                values -> {
                    Changed<Card> changed = edits.create(owner, values.draft());
                    return completion.wants(changed.value())
                            ? Outcome.ofIncomplete(page, changed)
                            : Outcome.of(page, changed);
                },
                () -> dialog(page, owner, form, null));
    }

    @GetMapping("/cards/{id}/edit")
    View edit(Page page, Owner owner, @PathVariable long id, Form<CardValues> form) {
        Card card = cards.get(owner, id);
        form.prefill("url", card.link())
                .prefill("identity", card.identity())
                .prefill("name", card.name())
                .prefill("description", card.description())
                .prefill("content", card.content())
                .prefill("tags", card.tags())
                .prefill("letters", card.letters())
                .prefill("todos", card.todos())
                .prefill("alternates", card.alternates())
                .prefill("related", card.related())
                .prefill("pinned", card.pinned())
                .prefill("skipCheck", card.skipCheck())
                .prefill("basedOn", card.updatedAt());
        return dialog(page, owner, form, card);
    }

    @PostMapping("/cards/{id}")
    View update(Page page, Owner owner, @PathVariable long id, Form<CardValues> form) {
        Card before = cards.get(owner, id);
        return form.submit(
                values -> {
                    Changed<Card> changed = edits.update(owner, id, values.draft());
                    Card after = changed.value();
                    boolean alone = after.pinned() == before.pinned()
                            && after.tags().containsAll(before.tags())
                            && after.related().equals(before.related());
                    return alone ? Outcome.ofCard(page, changed) : Outcome.of(page, changed);
                },
                () -> dialog(page, owner, form, cards.get(owner, id)));
    }

    @PostMapping("/cards/{id}/delete")
    View delete(Page page, Owner owner, @PathVariable long id) {
        return Outcome.of(page, edits.delete(owner, id));
    }

    @PostMapping("/cards/{id}/move")
    View move(Page page, Owner owner, @PathVariable long id, Form<Move> form) {
        return Outcome.ofCard(page, edits.move(owner, id, form.valid()));
    }

    @GetMapping("/cards/suggestions")
    View suggestions(Page page, Owner owner, CardFilter filter) {
        return page.fragment(page.template(
                "editor/found",
                Map.of(
                        "cards",
                        lists.list(owner, CardFilter.matching(filter.q()), 0, SUGGESTIONS)
                                .cards())));
    }

    @PostMapping("/cards/preview")
    View preview(Page page, Form<Draft> form) {
        return page.fragment(page.template(
                "details/markdown", Map.of("markdown", form.valid().content())));
    }

    private View dialog(Page page, Owner owner, Form<CardValues> form, @Nullable Card card) {
        String asked = Normalise.orDefault(form.value("type"), Card.SITE);
        CardType type = card != null
                ? card.kind()
                : asked.equals(CardFilter.SOCIAL) ? types.social().get(0) : types.named(asked);
        List<Card> related = cards.load(
                owner,
                form.values("related").stream()
                        .filter(id -> id.matches("\\d{1,10}"))
                        .limit(Change.BATCH)
                        .map(Long::valueOf)
                        .toList());
        return page.fragment(page.template(
                "editor/card",
                Map.of("editing", new Editing(form, type, card, related, types.social(), outbound.enabled()))));
    }
}
