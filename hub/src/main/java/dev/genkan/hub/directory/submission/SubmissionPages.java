package dev.genkan.hub.directory.submission;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemEditor;
import dev.genkan.hub.directory.item.ItemForm;
import dev.genkan.hub.directory.item.ItemLocation;
import dev.genkan.hub.directory.item.ItemQuery;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.paging.Paging;
import dev.genkan.plan.PlanGuard;
import dev.genkan.validation.Form;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

@Controller
@Localized
@WhileOpen
class SubmissionPages {
    private static final String MINE = "/directory/mine";
    private static final String ONE = MINE + "/items/{id}";
    private static final String SUBMIT = "/directory/submit";

    private final Submissions submissions;
    private final Dashboard dashboard;
    private final Items items;
    private final ItemEditor editor;
    private final Cards cards;

    SubmissionPages(Submissions submissions, Dashboard dashboard, Items items, ItemEditor editor, Cards cards) {
        this.submissions = submissions;
        this.dashboard = dashboard;
        this.items = items;
        this.editor = editor;
        this.cards = cards;
    }

    @GetMapping(MINE)
    View dashboard(
            Page page,
            CurrentUser user,
            PlanGuard guard,
            Form<ItemQuery> filter,
            @Paging.Usual(Dashboard.USUAL_LIMIT) Paging paging) {
        ItemQuery query = filter.valid();
        return DirectoryScreens.show(
                page,
                page.text("directory.mine"),
                "member/dashboard",
                Map.of(
                        "summary", dashboard.summary(user.id(), guard.plan()),
                        "lines", dashboard.list(user.id(), guard.plan(), query, paging),
                        "filter", query.fill(filter),
                        "plan", guard.plan()));
    }

    /** A member without room hears so before they have typed anything. */
    @GetMapping(SUBMIT)
    View blank(
            Page page,
            CurrentUser user,
            Owner owner,
            PlanGuard guard,
            @RequestParam(required = false) @Nullable Long card) {
        ItemContent start = card == null ? ItemContent.EMPTY : from(cards.get(owner, card));
        submissions.requireRoom(user.id(), guard);
        return submitPage(page, guard, start);
    }

    @PostMapping(SUBMIT)
    View submit(Page page, CurrentUser user, PlanGuard guard, Form<ItemForm> form, Form<ItemLocation> place) {
        return ItemEditor.submit(
                form,
                place,
                content -> {
                    submissions.submit(user.id(), content);
                    return page.redirect(MINE, "notice.itemSubmitted");
                },
                () -> submitPage(page, guard, ItemContent.EMPTY));
    }

    @GetMapping(ONE)
    View editor(Page page, CurrentUser user, PlanGuard guard, @PathVariable String id) {
        Item item = items.own(user.id(), id);
        submissions.requireEditable(item, guard);
        return editPage(page, guard, item);
    }

    @PostMapping(ONE)
    View edit(
            Page page,
            CurrentUser user,
            PlanGuard guard,
            @PathVariable String id,
            Form<ItemForm> form,
            Form<ItemLocation> place) {
        Item item = items.own(user.id(), id);
        return ItemEditor.submit(
                form,
                place,
                content -> page.redirect(
                        MINE,
                        submissions.edit(user.id(), id, current -> content).isWaiting()
                                ? "notice.itemSubmitted"
                                : "notice.saved"),
                () -> editPage(page, guard, item));
    }

    @PostMapping(ONE + "/withdraw")
    View withdraw(Page page, CurrentUser user, @PathVariable String id) {
        submissions.withdraw(user.id(), id);
        return page.redirect(MINE, "notice.done");
    }

    @PostMapping(ONE + "/delete")
    View delete(Page page, CurrentUser user, @PathVariable String id) {
        submissions.delete(user.id(), id);
        return page.redirect(MINE, "notice.itemDeleted");
    }

    @PostMapping(ONE + "/restore")
    View restore(Page page, CurrentUser user, @PathVariable String id) {
        submissions.restore(user.id(), id);
        return page.redirect(MINE, "notice.itemRestored");
    }

    private View submitPage(Page page, PlanGuard guard, ItemContent start) {
        return DirectoryScreens.show(
                page,
                page.text("directory.submit"),
                "member/submit",
                Map.of("fields", editor.fields(page, start, guard), "plan", guard.plan()));
    }

    private View editPage(Page page, PlanGuard guard, Item item) {
        return DirectoryScreens.show(
                page,
                item.name(),
                "member/edit",
                Map.of("fields", editor.fields(page, item.latest(), guard), "item", item));
    }

    /** A card's notes are its owner's alone, and stay out. */
    private static ItemContent from(Card card) {
        return new ItemContent(
                card.name(),
                card.url(),
                card.description(),
                List.of(),
                card.tags(),
                "",
                "",
                null,
                List.of(),
                null,
                null);
    }
}
