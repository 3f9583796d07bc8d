package dev.genkan.hub.directory.browse;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardDraft;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

/** Saves an item as a card in the visitor's own collection. */
@Controller
@Localized
@WhileOpen
class SavingRoutes {
    private final Items items;
    private final CardEdits cards;

    SavingRoutes(Items items, CardEdits cards) {
        this.items = items;
        this.cards = cards;
    }

    @PostMapping("/api/items/{id}/save")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    Card save(Owner owner, @PathVariable String id) {
        ItemContent content = items.published(id).content();
        List<String> tags = Stream.concat(content.category().stream(), content.tags().stream())
                .toList();
        return cards.create(owner, CardDraft.site(content.name(), content.url(), content.description(), tags))
                .value();
    }

    @PostMapping("/directory/items/{slug}/save")
    View saveForm(Page page, Owner owner, @PathVariable String slug) {
        String back = items.published(slug).path();
        try {
            save(owner, slug);
            return page.redirect(back, "notice.itemSaved");
        } catch (Refusal refusal) {
            if (refusal.status() != HttpStatus.CONFLICT) {
                throw refusal;
            }
            return page.redirect(back, "notice.itemSavedBefore");
        }
    }
}
