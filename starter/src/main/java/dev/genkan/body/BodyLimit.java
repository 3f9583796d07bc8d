package dev.genkan.body;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a route another limit on its request body than {@code genkan.max-body-size}. For uploads, Spring's
 * {@code spring.servlet.multipart} limits must allow as much.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface BodyLimit {
    /** A size such as {@code 20MB}, or a {@code ${property}} that holds one. */
    String value();
}
