package dev.genkan.route;

import dev.genkan.Internal;
import jakarta.servlet.http.HttpServletRequest;

/** A check that runs before every handler and refuses by throwing. Beans of this type run in their {@code @Order}. */
@Internal
public interface RouteRule {
    void check(Route route, HttpServletRequest request);

    /** Called once for each route at start-up, to fail early on an annotation that names something unknown. */
    default void verify(Route route) {}
}
