package dev.genkan.hub.collection;

import dev.genkan.page.Page;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class HistoryApi {
    private final Steps steps;

    record Shown(String id, String label, String actor, boolean undone, Instant createdAt) {
        static Shown of(Step step, Page page) {
            return new Shown(
                    Long.toString(step.id()), page.text(step.label()), step.actor(), step.undone(), step.createdAt());
        }
    }

    HistoryApi(Steps steps) {
        this.steps = steps;
    }

    @PostMapping("/api/undo")
    Shown undo(Owner owner, Page page, @RequestParam(required = false) @Nullable Long step) {
        return Shown.of(steps.undo(owner, step), page);
    }

    @PostMapping("/api/redo")
    Shown redo(Owner owner, Page page, @RequestParam(required = false) @Nullable Long step) {
        return Shown.of(steps.redo(owner, step), page);
    }

    @PostMapping("/api/history/{id}/restore")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void restore(Owner owner, @PathVariable long id) {
        steps.goTo(owner, id);
    }

    @GetMapping("/api/history")
    Listing<Shown> history(Owner owner, Paging paging, Page page) {
        return steps.history(owner, paging).map(step -> Shown.of(step, page));
    }
}
