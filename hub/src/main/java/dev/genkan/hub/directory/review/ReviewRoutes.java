package dev.genkan.hub.directory.review;

import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemDetails;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Owners;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.validation.Form;
import jakarta.validation.Valid;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@Controller
@Localized
class ReviewRoutes {
    private static final String QUEUE = "/admin/review";
    private static final int MOST_TWINS = 5;

    private final Reviews reviews;
    private final Items items;
    private final Owners owners;
    private final Terms terms;
    private final Clock clock;

    ReviewRoutes(Reviews reviews, Items items, Owners owners, Terms terms, Clock clock) {
        this.reviews = reviews;
        this.items = items;
        this.owners = owners;
        this.terms = terms;
        this.clock = clock;
    }

    @GetMapping("/api/admin/review")
    @RequirePermission("items:review")
    @ResponseBody
    Listing<ItemDetails> queue(Paging paging) {
        return reviews.queue(paging).map(ItemDetails::of);
    }

    @PostMapping("/api/admin/items/{id}/approve")
    @RequirePermission("items:approve")
    @ResponseBody
    ItemDetails approve(@PathVariable String id, @RequestBody(required = false) Reviews.@Nullable Approval approval) {
        return ItemDetails.of(reviews.approve(id, approval == null ? new Reviews.Approval(null) : approval));
    }

    @PostMapping("/api/admin/items/{id}/reject")
    @RequirePermission("items:reject")
    @ResponseBody
    ItemDetails reject(@PathVariable String id, @Valid @RequestBody Reviews.Rejection rejection) {
        return ItemDetails.of(reviews.reject(id, rejection));
    }

    @GetMapping(QUEUE)
    @RequireAdmin
    @RequirePermission("items:review")
    View queuePage(Page page, Paging paging) {
        return DirectoryScreens.console(
                page,
                page.text("directory.review"),
                "console/queue",
                Map.of("items", reviews.queue(paging), "now", clock.instant()));
    }

    @GetMapping(QUEUE + "/{id}")
    @RequireAdmin
    @RequirePermission("items:review")
    View reviewPage(Page page, @PathVariable String id) {
        Item item = items.live(id);
        ItemContent shown = item.isWaiting() ? item.latest() : item.content();
        Map<String, @Nullable Object> parameters = new HashMap<>(Map.of(
                "item", item,
                "shown", shown,
                "twins",
                        items.first(
                                Selection.published().where("match_key = ? AND id <> ?", shown.matchKey(), id),
                                MOST_TWINS),
                "newCategories",
                        shown.category().stream()
                                .filter(name -> terms.idOf(Kind.CATEGORY, name).isEmpty())
                                .toList(),
                "approval", page.form(Reviews.Approval.class),
                "rejection", page.form(Reviews.Rejection.class)));
        parameters.put("submitter", owners.of(item));
        return DirectoryScreens.console(page, item.name(), "console/review", parameters);
    }

    @PostMapping(QUEUE + "/{id}/approve")
    @RequireAdmin
    @RequirePermission({"items:review", "items:approve"})
    View approveForm(Page page, @PathVariable String id, Form<Reviews.Approval> form) {
        return form.submit(
                approval -> reviews.approve(id, approval),
                page.redirect(QUEUE, "notice.itemApproved"),
                () -> reviewPage(page, id));
    }

    @PostMapping(QUEUE + "/{id}/reject")
    @RequireAdmin
    @RequirePermission({"items:review", "items:reject"})
    View rejectForm(Page page, @PathVariable String id, Form<Reviews.Rejection> form) {
        return form.submit(
                rejection -> reviews.reject(id, rejection),
                page.redirect(QUEUE, "notice.itemRejected"),
                () -> reviewPage(page, id));
    }
}
