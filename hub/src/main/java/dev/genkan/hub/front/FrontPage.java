package dev.genkan.hub.front;

import dev.genkan.guard.Public;
import dev.genkan.hub.appearance.Appearance;
import dev.genkan.hub.appearance.Appearances;
import dev.genkan.hub.appearance.Stylesheet;
import dev.genkan.hub.asset.Assets;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.card.Tile;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.Tags;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

/** Templates get only an {@link Entry}, so nothing else of a card can reach a guest. There is no search, which would tell of memos. */
@Controller
@Public
public class FrontPage {
    private static final String PUBLISHED = """
        FROM hub_card_tag l JOIN hub_tag t ON t.id = l.tag_id JOIN hub_card c ON c.id = l.card_id
        WHERE t.owner_id = ? AND t.published = 1 AND c.archived = 0 AND (c.url <> '' OR c.identity <> '')
        """;

    private final Tags tags;
    private final Cards cards;
    private final Appearances appearances;
    private final Assets assets;

    /** The link is empty for a card that has only an identity. */
    public record Entry(String name, String link, String subtitle, String description, Tile tile) {}

    FrontPage(Tags tags, Cards cards, Appearances appearances, Assets assets) {
        this.tags = tags;
        this.cards = cards;
        this.appearances = appearances;
        this.assets = assets;
    }

    public boolean exists() {
        return !tags.published().isEmpty();
    }

    @GetMapping("/front")
    @Localized
    public View show(Page page, @RequestParam(required = false) @Nullable Long tag, HttpServletRequest request) {
        List<Tag> published = tags.published();
        Tag shown = published.stream()
                .filter(each -> tag == null || each.id() == tag)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        Paging paging = Paging.from(request, Paging.MOST);
        Listing<Entry> entries = paging.cut(cards.ids(
                        "SELECT c.id " + PUBLISHED + " AND t.id = ? ORDER BY c.pinned DESC, l.sort_rank",
                        List.of(Owner.SITE.id(), shown.id())))
                .mapAll(ids -> cards.load(Owner.SITE, ids))
                .map(card -> entry(page, card));
        return page.show(
                        shown.name(),
                        page.template("front/front", Map.of("tags", published, "shown", shown, "entries", entries)))
                .layout(Screen.Layout.FULL)
                .head(page.template("front/head", Map.of()))
                .stylesheet("hub/home.css")
                .stylesheet("hub/cards.css");
    }

    @GetMapping("/front/cards/{id}/icon")
    @ResponseBody
    void icon(@PathVariable long id, HttpServletRequest request, HttpServletResponse response) {
        List<Long> found =
                cards.ids("SELECT c.id " + PUBLISHED + " AND c.id = ? LIMIT 1", List.of(Owner.SITE.id(), id));
        assets.send(
                Owner.SITE,
                cards.load(Owner.SITE, found).stream()
                        .findFirst()
                        .orElseThrow(Refusal::notFound)
                        .icon(),
                request,
                response);
    }

    /** The logo of a published tag, or a wallpaper. */
    @GetMapping("/front/files/{id}")
    @ResponseBody
    void file(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        Stream<String> wallpapers =
                look().values().stream().flatMap(theme -> Stream.of(theme.wallpaper(), theme.phoneWallpaper()));
        String reference = Stream.concat(wallpapers, tags.published().stream().map(Tag::logo))
                .filter(References.file(id)::equals)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        assets.send(Owner.SITE, reference, request, response);
    }

    @GetMapping("/front/appearance.css")
    ResponseEntity<String> stylesheet(Page page) {
        return Stylesheet.of(look(), id -> page.url("/front/files/" + id));
    }

    private Map<String, Appearance> look() {
        return exists() ? appearances.of(Owner.SITE) : Map.of();
    }

    private static Entry entry(Page page, Card card) {
        Tile tile = Tile.of(card, file -> page.url("/front/cards/" + card.id() + "/icon?v=" + file));
        return new Entry(
                card.name(),
                card.opensAddress() ? card.link() : "",
                card.opensAddress() ? card.site() : card.identity(),
                card.description(),
                tile);
    }
}
