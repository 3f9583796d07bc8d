package dev.genkan.hub.metrics;

import dev.genkan.guard.RequirePermission;
import dev.genkan.ratelimit.RateLimit;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MetricsApi {
    private final Metrics metrics;

    MetricsApi(Metrics metrics) {
        this.metrics = metrics;
    }

    @GetMapping(path = "/api/admin/metrics", produces = "text/plain")
    @RequirePermission("analytics:read")
    @RateLimit(RateLimit.NONE)
    String scrape() {
        return metrics.forPrometheus();
    }
}
