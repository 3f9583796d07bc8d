package dev.genkan.plan;

import dev.genkan.language.Message;

/** What people read for plans, features and limits. Without a text, that is the id. */
public final class PlanNames {
    private PlanNames() {}

    /** The text {@code plan.<id>}. */
    public static Message of(String planId) {
        return Message.orElse("plan." + planId, planId);
    }

    /** The text {@code plan.feature.<id>}. */
    public static Message of(Feature feature) {
        return Message.orElse("plan.feature." + feature.id(), feature.id());
    }

    /** The text {@code plan.limit.<id>}. */
    public static Message of(Limit limit) {
        return Message.orElse("plan.limit." + limit.id(), limit.id());
    }
}
