package dev.genkan.plan;

import java.util.Optional;

/**
 * Answers from a billing system which plan a user is on. Declare one as a bean. The answer is cached with the session:
 * call {@code SessionCache.invalidateUser} when it changes.
 */
@FunctionalInterface
public interface PlanSource {
    /** The id of the user's plan, or empty for the one that an administrator set. */
    Optional<String> planOf(String userId);
}
