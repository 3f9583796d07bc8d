package dev.genkan.failure;

import dev.genkan.problem.Refusal;
import dev.genkan.route.Route;
import dev.genkan.route.StarterRoutes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers every {@link Refusal}, and every other failure of the routes that are Genkan's to look after. */
final class FailureResolver implements HandlerExceptionResolver, Ordered {
    private final Failures failures;
    private final Refusals refusals;
    private final FailureProperties properties;

    FailureResolver(Failures failures, Refusals refusals, FailureProperties properties) {
        this.failures = failures;
        this.refusals = refusals;
        this.properties = properties;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        boolean ours = properties.everywhere()
                || (handler instanceof HandlerMethod method && new Route(method).has(StarterRoutes.class));
        // Spring Security answers its own exceptions further out. A broken download must break the connection.
        if (failure instanceof AccessDeniedException
                || failure instanceof AuthenticationException
                || response.isCommitted()
                || (!ours && Failures.cause(failure, Refusal.class).isEmpty())) {
            return null;
        }
        if (failure instanceof ErrorResponse error) {
            error.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        }
        Refusal refusal = failures.explain(failure);
        return new ModelAndView((model, unusedRequest, unusedResponse) -> refusals.send(refusal, request, response));
    }

    @Override
    public int getOrder() {
        // Before the application's handlers: one that catches Exception would turn "please sign in" into a 500.
        return Ordered.HIGHEST_PRECEDENCE;
    }
}
