package dev.genkan.hub.home;

import dev.genkan.hub.card.BulkEdits;
import dev.genkan.hub.collection.Owner;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.validation.Form;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

@Controller
@Localized
class BulkDialogs {
    private final BulkEdits edits;

    BulkDialogs(BulkEdits edits) {
        this.edits = edits;
    }

    @GetMapping("/cards/bulk")
    View ask(Page page, Form<BulkEdits.Request> form) {
        return page.fragment(page.template("editor/bulk", Map.of("form", form)));
    }

    @PostMapping("/cards/bulk")
    View apply(Page page, Owner owner, Form<BulkEdits.Request> form) {
        return form.submit(request -> Outcome.of(page, edits.apply(owner, request)), () -> ask(page, form));
    }
}
