package dev.genkan.ratelimit;

import dev.genkan.Misconfiguration;
import dev.genkan.route.Route;
import dev.genkan.route.RouteRule;
import dev.genkan.site.LocalPaths;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.ResponseBody;

/** Enforces {@link RateLimit}, and {@code api} where it is absent. */
@Order(0)
final class AnnotatedLimits implements RouteRule {
    private final RateLimits limits;

    AnnotatedLimits(RateLimits limits) {
        this.limits = limits;
    }

    @Override
    public void check(Route route, HttpServletRequest request) {
        RateLimit limit = route.find(RateLimit.class);
        if (limit == null
                && route.has(ResponseBody.class)
                && LocalPaths.of(request).startsWith("/api/")) {
            limits.check("api");
        } else if (limit != null && !limit.value().equals(RateLimit.NONE)) {
            limits.check(limit.value());
        }
    }

    @Override
    public void verify(Route route) {
        RateLimit limit = route.find(RateLimit.class);
        if (limit != null && !limit.value().equals(RateLimit.NONE) && !limits.has(limit.value())) {
            throw new Misconfiguration(
                    route.handler() + " names the rate limit '" + limit.value() + "', which is not set.",
                    "Set genkan.rate-limit.presets." + limit.value() + " to the requests allowed in a minute.");
        }
    }
}
