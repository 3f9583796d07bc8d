package dev.genkan.ratelimit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Counts a route against a preset. JSON routes under {@code /api} without this annotation count against {@code api}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface RateLimit {
    /** The value for a route that is never counted. */
    String NONE = "none";

    /** A name from {@code genkan.rate-limit.presets}, or {@link #NONE}. An unknown one stops start-up. */
    String value();
}
