package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.card.CardFilter;
import dev.genkan.hub.card.CardPatch;
import dev.genkan.hub.card.CardValues;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.tag.Tags;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.validation.Form;
import jakarta.validation.Valid;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

@Controller
@Localized
class CardDialogs {
    private final Cards cards;
    private final CardEdits edits;
    private final Tags tags;

    CardDialogs(Cards cards, CardEdits edits, Tags tags) {
        this.cards = cards;
        this.edits = edits;
        this.tags = tags;
    }

    @GetMapping("/cards/new")
    View newCard(Page page, Owner owner, Form<CardValues> form, @Valid CardFilter filter) {
        Optional.ofNullable(filter.tag())
                .flatMap(id -> tags.find(owner, id))
                .ifPresent(tag -> form.prefill("tags", tag.name()));
        return dialog(page, Map.of("form", form));
    }

    @PostMapping("/cards")
    View create(Page page, Owner owner, Form<CardValues> form) {
        return form.submit(
                values -> Outcome.of(page, edits.create(owner, values)), () -> dialog(page, Map.of("form", form)));
    }

    @GetMapping("/cards/{id}")
    View edit(Page page, Owner owner, @PathVariable long id, Form<CardPatch> form) {
        Card card = cards.get(owner, id);
        form.prefill("url", card.url())
                .prefill("name", card.name())
                .prefill("description", card.description())
                .prefill("content", card.content())
                .prefill("tags", card.tags())
                .prefill("pinned", card.pinned());
        return dialog(page, Map.of("form", form, "card", card));
    }

    @PostMapping("/cards/{id}")
    View update(Page page, Owner owner, @PathVariable long id, Form<CardPatch> form) {
        Card before = cards.get(owner, id);
        return form.submit(
                patch -> {
                    Changed<Card> changed = edits.update(owner, id, patch);
                    boolean staysInPlace = changed.value().pinned() == before.pinned()
                            && changed.value().tags().containsAll(before.tags());
                    return staysInPlace ? Outcome.ofCard(page, changed) : Outcome.of(page, changed);
                },
                () -> dialog(page, Map.of("form", form, "card", before)));
    }

    @PostMapping("/cards/{id}/delete")
    View delete(Page page, Owner owner, @PathVariable long id) {
        return Outcome.of(page, edits.delete(owner, id));
    }

    private static View dialog(Page page, Map<String, Object> parameters) {
        return page.fragment(page.template("home/cardDialog", parameters));
    }
}
