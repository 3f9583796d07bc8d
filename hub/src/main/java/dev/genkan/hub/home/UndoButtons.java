package dev.genkan.hub.home;

import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Step;
import dev.genkan.hub.collection.Steps;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

@Controller
@Localized
class UndoButtons {
    private final Steps steps;

    UndoButtons(Steps steps) {
        this.steps = steps;
    }

    @PostMapping("/undo")
    View undo(Page page, Owner owner, @RequestParam(required = false) @Nullable Long step) {
        return outcome(page, steps.undo(owner, step));
    }

    @PostMapping("/redo")
    View redo(Page page, Owner owner, @RequestParam(required = false) @Nullable Long step) {
        return outcome(page, steps.redo(owner, step));
    }

    private static View outcome(Page page, Step step) {
        return Outcome.of(page, new Changed<>(step, Optional.of(step)));
    }
}
