package dev.genkan.plan;

/**
 * A number that depends on the plan. Keep yours in constants. Its name is the text {@code plan.limit.<id>}.
 *
 * @param id such as {@code max_images}
 */
public record Limit(String id) {
    /** The value of a limit that does not limit. */
    public static final long UNLIMITED = Long.MAX_VALUE;
}
