package dev.genkan.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The plans on offer. Declare one as a bean to replace the empty {@code free}, {@code standard} and {@code premium}.
 *
 * @param plans the lowest first; that one is what everybody starts on
 */
public record PlanCatalog(List<Plan> plans) {

    /** Refuses an empty list and repeated ids. */
    public PlanCatalog {
        plans = List.copyOf(plans);
        if (plans.isEmpty() || plans.stream().map(Plan::id).distinct().count() < plans.size()) {
            throw new IllegalArgumentException("There must be at least one plan, and no id twice");
        }
    }

    /** A catalog of these plans, the lowest first. */
    public static PlanCatalog of(Plan... plans) {
        return new PlanCatalog(List.of(plans));
    }

    /** The plan with this id. */
    public Optional<Plan> find(String id) {
        return lowest(plan -> plan.id().equals(id));
    }

    /** The plan that everybody starts on. */
    public Plan lowest() {
        return plans.get(0);
    }

    /** The lowest plan that includes the feature. */
    public Optional<Plan> lowestFor(Feature feature) {
        return lowest(plan -> plan.canAccess(feature));
    }

    /** The lowest plan under which the value is within the limit. */
    public Optional<Plan> lowestFor(Limit limit, long value) {
        return lowest(plan -> plan.withinLimit(limit, value));
    }

    /** The guard for the plan with this id; for the lowest plan if there is no such one. */
    public PlanGuard guard(String planId) {
        return new PlanGuard(this, find(planId).orElse(lowest()));
    }

    /** Every feature of any plan. */
    public List<Feature> features() {
        return plans.stream()
                .flatMap(plan -> plan.features().stream())
                .distinct()
                .toList();
    }

    /** Every limit that any plan sets. */
    public List<Limit> limits() {
        return plans.stream()
                .flatMap(plan -> plan.limits().keySet().stream())
                .distinct()
                .toList();
    }

    /** The place of a plan in the order, from 0. */
    public int rank(Plan plan) {
        return plans.indexOf(plan);
    }

    private Optional<Plan> lowest(Predicate<Plan> test) {
        return plans.stream().filter(test).findFirst();
    }
}
