package dev.genkan.security;

import dev.genkan.guard.Guards;
import dev.genkan.guard.Public;
import dev.genkan.route.Route;
import dev.genkan.route.RouteRule;
import dev.genkan.route.Routes;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Decides what a guest may reach under Genkan's chain: nothing, unless it is declared public. */
@Order(5)
final class OpenRoutes implements RouteRule {
    private static final String ADMITTED_FOR = OpenRoutes.class.getName();
    private static final List<String> STATIC_FILES =
            List.of("/genkan/**", "/webjars/**", "/css/**", "/js/**", "/images/**", "/favicon.*", "/robots.txt");

    private final Routes routes;
    private final RequestMatcher declared;
    private final RequestMatcher staticFiles = anyOf(STATIC_FILES.stream());

    OpenRoutes(Routes routes, SecurityProperties properties, Environment environment) {
        this.routes = routes;
        Stream<String> description = Stream.ofNullable(environment.getProperty("springdoc.api-docs.path"))
                .filter("/api/openapi.json"::equals);
        this.declared = anyOf(Stream.concat(properties.publicPaths().stream(), description));
    }

    boolean admitsGuest(HttpServletRequest request) {
        if (request.getDispatcherType() == DispatcherType.ERROR || declared.matches(request)) {
            return true;
        }
        Optional<Route> route = routes.find(request);
        request.setAttribute(ADMITTED_FOR, request.getRequestURI());
        return route.isPresent() ? route.get().has(Public.class) : staticFiles.matches(request);
    }

    /** Asks again of the handler that really runs, should anything have rerouted the request since the filter. */
    @Override
    public void check(Route route, HttpServletRequest request) {
        if (request.getRequestURI().equals(request.getAttribute(ADMITTED_FOR)) && !route.has(Public.class)) {
            Guards.requireUser();
        }
    }

    private static RequestMatcher anyOf(Stream<String> patterns) {
        List<PathPatternRequestMatcher> matchers =
                patterns.map(PathPatternRequestMatcher::pathPattern).toList();
        return request -> matchers.stream().anyMatch(matcher -> matcher.matches(request));
    }
}
