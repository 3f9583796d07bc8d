package dev.genkan.hub.home;

import dev.genkan.guard.Public;
import dev.genkan.hub.card.CardFilter;
import dev.genkan.hub.card.CardLists;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.front.FrontPage;
import dev.genkan.hub.portability.archive.ArchiveLimits;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.Tags;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Paging;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Controller;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** The page, and the pieces of it that scripts ask for again. */
@Controller
@Localized
class HomePage {
    private static final int CARDS_AT_ONCE = 60;
    private static final int MOST_SHOWN = 5_000;

    private final CardLists lists;
    private final Cards cards;
    private final Tags tags;
    private final FrontPage front;
    private final Map<String, Long> importLimits;

    HomePage(
            CardLists lists,
            Cards cards,
            Tags tags,
            FrontPage front,
            @Value("${genkan.import.max-size}") DataSize importLimit,
            ArchiveLimits archives) {
        this.lists = lists;
        this.cards = cards;
        this.tags = tags;
        this.front = front;
        this.importLimits = Map.of(
                "limit",
                importLimit.toBytes(),
                "archiveLimit",
                archives.maxArchiveSize().toBytes());
    }

    @GetMapping("/")
    @Public
    View home(Page page, CardFilter filter, HttpServletRequest request) {
        // The bookmarklet and links to cards are for members, who sign in first.
        boolean forMembers = Stream.of("add", "card").anyMatch(request.getParameterMap()::containsKey);
        if (page.user().isEmpty() && !forMembers && front.exists()) {
            return front.show(page, null, request);
        }
        Owner owner = Owner.of(request);
        Results results = results(owner, filter, 0, CARDS_AT_ONCE);
        Map<String, Object> parameters = Map.of(
                "owner",
                owner,
                "results",
                results,
                "tagList",
                tagList(page, owner, results, new Paging(1, Paging.MOST)),
                "importDialog",
                page.template("transfer/dialog", importLimits));
        return page.show(results.title(page), page.template("home/home", parameters))
                .layout(Screen.Layout.FULL)
                .head(page.template("home/head", Map.of("owner", owner)))
                .toolbar(page.template("home/toolbar", Map.of("results", results)))
                .stylesheet("hub/home.css")
                .stylesheet("hub/cards.css")
                .stylesheet("hub/dialogs.css")
                .script("hub/home.js");
    }

    /** With {@code shown}, as many cards again as the page has, so that it keeps its scroll position. */
    @GetMapping("/cards")
    View results(
            Page page,
            Owner owner,
            CardFilter filter,
            @RequestParam(defaultValue = "0") int shown,
            HttpServletResponse response) {
        Results results = results(owner, filter, 0, Math.min(MOST_SHOWN, Math.max(CARDS_AT_ONCE, shown)));
        response.setHeader("Content-Location", page.link("/" + results.query()));
        return page.fragment(page.template("home/results", Map.of("results", results)));
    }

    @GetMapping("/cards/more")
    View more(Page page, Owner owner, CardFilter filter, @RequestParam int offset) {
        return page.fragment(page.template(
                "home/cards", Map.of("results", results(owner, filter, Math.max(0, offset), CARDS_AT_ONCE))));
    }

    @GetMapping("/cards/{id}/tile")
    View one(Page page, Owner owner, @PathVariable long id) {
        return page.fragment(page.template("home/card", Map.of("card", cards.get(owner, id))));
    }

    @GetMapping("/tags")
    View tags(
            Page page,
            Owner owner,
            CardFilter filter,
            @RequestParam(defaultValue = "0") int shown,
            HttpServletRequest request) {
        int pages = (Math.min(MOST_SHOWN, Math.max(1, shown)) + Paging.MOST - 1) / Paging.MOST;
        Paging paging = pages > 1 ? new Paging(1, pages * Paging.MOST) : Paging.from(request, Paging.MOST);
        return page.fragment(tagList(page, owner, new Results(filter, tagOf(owner, filter), List.of(), 0, 0), paging));
    }

    private Results results(Owner owner, CardFilter asked, int offset, int limit) {
        Tag tag = tagOf(owner, asked);
        CardFilter filter = new CardFilter(asked.q(), tag == null ? null : tag.id(), asked.type(), asked.status());
        CardLists.Slice slice = lists.list(owner, filter, offset, limit);
        return new Results(filter, tag, slice.cards(), offset, slice.total());
    }

    /** A tag that has been deleted filters nothing. */
    private @Nullable Tag tagOf(Owner owner, CardFilter filter) {
        return filter.tag() == null ? null : tags.find(owner, filter.tag()).orElse(null);
    }

    private Content tagList(Page page, Owner owner, Results results, Paging paging) {
        return page.template(
                "home/tags",
                Map.of("tags", tags.list(owner, paging), "counts", lists.virtualCounts(owner), "results", results));
    }
}
