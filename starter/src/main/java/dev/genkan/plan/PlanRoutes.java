package dev.genkan.plan;

import dev.genkan.guard.Public;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@Public
@StarterRoutes
final class PlanRoutes {
    private final PlanCatalog catalog;

    /** A limit that does not limit is null. */
    record Offer(String id, String name, List<String> features, Map<String, @Nullable Long> limits) {}

    PlanRoutes(PlanCatalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/plans")
    @ResponseBody
    Map<String, List<Offer>> list(Page page) {
        return Map.of(
                "items", catalog.plans().stream().map(plan -> offer(page, plan)).toList());
    }

    @GetMapping("/plans")
    View compare(Page page) {
        if (catalog.features().isEmpty() && catalog.limits().isEmpty()) {
            throw Refusal.notFound();
        }
        return page.show(page.text("plans"), page.template("plan/plans", Map.of("catalog", catalog)));
    }

    private Offer offer(Page page, Plan plan) {
        Map<String, @Nullable Long> limits = new LinkedHashMap<>();
        catalog.limits()
                .forEach(limit ->
                        limits.put(limit.id(), plan.limit(limit) == Limit.UNLIMITED ? null : plan.limit(limit)));
        return new Offer(
                plan.id(),
                page.text(PlanNames.of(plan.id())),
                plan.features().stream().map(Feature::id).toList(),
                limits);
    }
}
