package dev.genkan.hub.home;

import dev.genkan.hub.card.CardFilter;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Counts;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.Tags;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Paging;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Controller;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** The page, and the pieces of it that scripts ask for again. */
@Controller
@Localized
class HomePage {
    private static final int CARDS_AT_ONCE = 60;
    private static final int MOST_CARDS = 600;

    private final Cards cards;
    private final Tags tags;
    private final Counts counts;
    private final DataSize importLimit;

    HomePage(Cards cards, Tags tags, Counts counts, @Value("${genkan.import.max-size}") DataSize importLimit) {
        this.cards = cards;
        this.tags = tags;
        this.counts = counts;
        this.importLimit = importLimit;
    }

    @GetMapping("/")
    View home(Page page, Owner owner, @Valid CardFilter filter) {
        Results results = results(owner, filter, 0, CARDS_AT_ONCE);
        Map<String, Object> parameters = Map.of(
                "owner",
                owner,
                "results",
                results,
                "tagList",
                tagList(page, owner, filter, new Paging(1, Paging.MOST)),
                "importLimit",
                importLimit.toBytes());
        return page.show(
                        results.tag() == null
                                ? page.text("home.all")
                                : results.tag().name(),
                        page.template("home/home", parameters))
                .layout(Screen.Layout.FULL)
                .head(page.template("home/head", Map.of()))
                .toolbar(page.template("home/toolbar", Map.of("results", results)))
                .stylesheet("hub/home.css")
                .stylesheet("hub/cards.css")
                .script("hub/home.js");
    }

    /** With {@code shown}, as many cards again as the page has, so that it keeps its scroll position. */
    @GetMapping("/cards")
    View results(
            Page page,
            Owner owner,
            @Valid CardFilter filter,
            @RequestParam(defaultValue = "0") int shown,
            HttpServletResponse response) {
        Results results = results(owner, filter, 0, Math.min(MOST_CARDS, Math.max(CARDS_AT_ONCE, shown)));
        response.setHeader("HX-Replace-Url", page.link("/" + results.query()));
        return page.fragment(page.template("home/results", Map.of("results", results)));
    }

    @GetMapping("/cards/more")
    View more(Page page, Owner owner, @Valid CardFilter filter, @RequestParam int offset) {
        return page.fragment(page.template(
                "home/cards", Map.of("results", results(owner, filter, Math.max(0, offset), CARDS_AT_ONCE))));
    }

    @GetMapping("/tags")
    View tags(Page page, Owner owner, @Valid CardFilter filter, HttpServletRequest request) {
        return page.fragment(tagList(page, owner, filter, Paging.from(request, Paging.MOST)));
    }

    private Results results(Owner owner, CardFilter asked, int offset, int limit) {
        // A tag that has been deleted filters nothing.
        Tag tag = asked.tag() == null ? null : tags.find(owner, asked.tag()).orElse(null);
        CardFilter filter = new CardFilter(asked.q(), tag == null ? null : tag.id(), asked.type());
        Cards.Slice slice = cards.list(owner, filter, offset, limit);
        return new Results(filter, tag, slice.cards(), offset, slice.total());
    }

    private Content tagList(Page page, Owner owner, CardFilter filter, Paging paging) {
        long current = filter.tag() == null
                ? 0
                : tags.find(owner, filter.tag()).map(Tag::id).orElse(0L);
        return page.template(
                "home/tags", Map.of("tags", tags.list(owner, paging), "all", counts.all(owner), "current", current));
    }
}
