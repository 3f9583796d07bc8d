package dev.genkan.hub.directory.submission;

import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.item.ItemDetails;
import dev.genkan.hub.directory.item.ItemPatch;
import dev.genkan.hub.directory.item.ItemQuery;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.NewItem;
import dev.genkan.identity.CurrentUser;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.plan.PlanGuard;
import dev.genkan.problem.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.util.Set;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@WhileOpen
@RequestMapping("/api/client/items")
class SubmissionApi {
    private static final Set<String> PARAMETERS =
            Set.of("page", "limit", "status", "search", "sortBy", "sortOrder", "deleted");

    private final Submissions submissions;
    private final Dashboard dashboard;
    private final Items items;

    SubmissionApi(Submissions submissions, Dashboard dashboard, Items items) {
        this.submissions = submissions;
        this.dashboard = dashboard;
        this.items = items;
    }

    @GetMapping
    Listing<Dashboard.Line> list(
            CurrentUser user,
            PlanGuard guard,
            @Valid @ParameterObject ItemQuery query,
            @Paging.Usual(Dashboard.USUAL_LIMIT) Paging paging,
            HttpServletRequest request) {
        for (String name : request.getParameterMap().keySet()) {
            if (!PARAMETERS.contains(name)) {
                throw Refusal.invalid(name, "validation.unknownParameter");
            }
        }
        return dashboard.list(user.id(), guard.plan(), query, paging);
    }

    @GetMapping("/stats")
    Dashboard.Summary summary(CurrentUser user, PlanGuard guard) {
        return dashboard.summary(user.id(), guard.plan());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ItemDetails submit(CurrentUser user, @Valid @RequestBody NewItem item) {
        return ItemDetails.of(submissions.submit(user.id(), item.content()));
    }

    @GetMapping("/{id}")
    ItemDetails get(CurrentUser user, @PathVariable String id) {
        return ItemDetails.of(items.own(user.id(), id));
    }

    @PatchMapping("/{id}")
    ItemDetails edit(CurrentUser user, @PathVariable String id, @Valid @RequestBody ItemPatch patch) {
        return ItemDetails.of(submissions.edit(user.id(), id, patch::over));
    }

    @PostMapping("/{id}/withdraw")
    ItemDetails withdraw(CurrentUser user, @PathVariable String id) {
        return ItemDetails.of(submissions.withdraw(user.id(), id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(CurrentUser user, @PathVariable String id) {
        submissions.delete(user.id(), id);
    }

    @PostMapping("/{id}/restore")
    ItemDetails restore(CurrentUser user, @PathVariable String id) {
        return ItemDetails.of(submissions.restore(user.id(), id));
    }
}
