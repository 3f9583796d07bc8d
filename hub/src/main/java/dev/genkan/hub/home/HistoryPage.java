package dev.genkan.hub.home;

import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Step;
import dev.genkan.hub.collection.Steps;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.paging.Paging;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

@Controller
@Localized
class HistoryPage {
    private final Steps steps;

    HistoryPage(Steps steps) {
        this.steps = steps;
    }

    @GetMapping("/history")
    View history(Page page, Owner owner, Paging paging) {
        return page.show(
                page.text("history"),
                page.template(
                        "home/history",
                        Map.of(
                                "owner",
                                owner,
                                "steps",
                                steps.history(owner, paging),
                                "last",
                                steps.lastDone(owner).map(Step::id).orElse(0L))));
    }

    @PostMapping("/history/{id}/restore")
    View restore(Page page, Owner owner, @PathVariable long id) {
        steps.goTo(owner, id);
        return page.redirect("/history?collection=" + owner.choice(), "notice.restored");
    }
}
