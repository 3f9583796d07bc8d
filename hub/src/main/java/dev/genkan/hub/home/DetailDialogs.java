package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardDraft;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.card.Todo;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.JsonLists;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.linkcheck.LinkChecks;
import dev.genkan.hub.linkcheck.Rounds;
import dev.genkan.hub.note.Markdown;
import dev.genkan.localized.Localized;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.validation.Form;
import dev.genkan.validation.OneOf;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

/** A card opened for reading: a note, a social card, or what a site has besides its address. */
@Controller
@Localized
class DetailDialogs {
    private final Cards cards;
    private final CardEdits edits;
    private final LinkChecks checks;
    private final Rounds rounds;
    private final OutboundClient outbound;
    private final Directory directory;

    record Tick(
            @NotNull @OneOf({"todos", "content"}) String list,
            @NotNull @Min(0) Integer number,
            Boolean done,
            @NotNull Instant basedOn) {}

    DetailDialogs(
            Cards cards,
            CardEdits edits,
            LinkChecks checks,
            Rounds rounds,
            OutboundClient outbound,
            Directory directory) {
        this.directory = directory;
        this.cards = cards;
        this.edits = edits;
        this.checks = checks;
        this.rounds = rounds;
        this.outbound = outbound;
    }

    /** A link to a card that is followed outside the page opens the page with it. */
    @GetMapping("/cards/{id}")
    View details(Page page, Owner owner, @PathVariable long id, HttpServletRequest request) {
        Card card = cards.get(owner, id);
        return request.getHeader("HX-Request") == null ? page.redirect("/?card=" + id) : show(page, owner, card);
    }

    @PostMapping("/cards/{id}/tick")
    View tick(Page page, Owner owner, @PathVariable long id, Form<Tick> form) {
        cards.get(owner, id);
        Tick tick = form.valid();
        return show(
                page,
                owner,
                edits.update(owner, id, card -> new CardDraft(null, ticked(card, tick), null, null, tick.basedOn()))
                        .value());
    }

    @PostMapping("/cards/{id}/check")
    @RateLimit("onlineCheck")
    View check(Page page, Owner owner, @PathVariable long id) {
        checks.checkNow(owner, cards.get(owner, id));
        return show(page, owner, cards.get(owner, id));
    }

    @PostMapping("/cards/check")
    @RateLimit("onlineCheck")
    View checkAll(Page page, Owner owner) {
        rounds.start(owner);
        return page.fragment(
                page.template("home/outcome", Map.of("step", Optional.empty(), "notice", page.text("check.started"))));
    }

    private static Row ticked(Card card, Tick tick) {
        if (tick.list().equals("content")) {
            return Row.empty().set("content", Markdown.tick(card.content(), tick.number(), tick.done()));
        }
        List<Todo> todos = new ArrayList<>(card.todos());
        if (tick.number() >= todos.size()) {
            throw Refusal.notFound();
        }
        Todo todo = todos.get(tick.number());
        todos.set(tick.number(), new Todo(todo.text(), tick.done(), todo.note()));
        return Row.empty().set("todos", JsonLists.write(todos));
    }

    private View show(Page page, Owner owner, Card card) {
        List<Card> related = cards.load(
                owner,
                card.related().stream().limit(Change.BATCH).map(Long::valueOf).toList());
        return page.fragment(page.template(
                "details/card",
                Map.of(
                        "card",
                        card,
                        "related",
                        related,
                        "fetching",
                        outbound.enabled(),
                        "submitting",
                        directory.isOpen())));
    }
}
