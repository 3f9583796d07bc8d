package dev.genkan.localized;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Serves a page, or every page of a controller, under {@code /fr}, {@code /es} and so on too, and sends visitors to
 * their language. The request's locale is that language.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Localized {}
