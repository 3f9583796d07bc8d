package dev.genkan.route;

import dev.genkan.Internal;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.web.bind.annotation.RequestMapping;

/**
 * Marks a controller of the starter. It stands in for {@code @Controller}, so that Spring does not map it by itself and
 * a route of the application with the same method and path can win.
 */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@RequestMapping
public @interface StarterRoutes {}
