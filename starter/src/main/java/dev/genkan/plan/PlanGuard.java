package dev.genkan.plan;

import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import java.util.Optional;
import org.springframework.http.HttpStatus;

/**
 * Holds requests to one plan. A refusal is a 403 with {@code feature}, {@code currentPlan} and {@code requiredPlan}; on
 * a page it is a prompt to upgrade.
 *
 * @param catalog where to look for the plan that would allow more
 * @param plan the plan in force
 */
public record PlanGuard(PlanCatalog catalog, Plan plan) {
    /** Refuses unless the plan includes the feature. */
    public void require(Feature feature) {
        if (!plan.canAccess(feature)) {
            throw refusal(
                    feature.id(),
                    Message.of("plan.lacks", PlanNames.of(plan.id()), PlanNames.of(feature)),
                    catalog.lowestFor(feature));
        }
    }

    /** Refuses unless the value is at most the plan's limit. */
    public void require(Limit limit, long value) {
        if (!plan.withinLimit(limit, value)) {
            Message cause =
                    Message.of("plan.exceeded", PlanNames.of(plan.id()), PlanNames.of(limit), plan.limit(limit));
            throw refusal(limit.id(), cause, catalog.lowestFor(limit, value)).with("limit", plan.limit(limit));
        }
    }

    private Refusal refusal(String feature, Message cause, Optional<Plan> required) {
        Message detail = required.map(each -> Message.of("error.UPGRADE_REQUIRED", cause, PlanNames.of(each.id())))
                .orElse(cause);
        Refusal refusal = new Refusal(HttpStatus.FORBIDDEN, "UPGRADE_REQUIRED", detail)
                .with("feature", feature)
                .with("currentPlan", plan.id())
                .offering("plans.compare", "/plans");
        required.ifPresent(each -> refusal.with("requiredPlan", each.id()));
        return refusal;
    }
}
