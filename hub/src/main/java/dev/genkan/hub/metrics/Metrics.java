package dev.genkan.hub.metrics;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.guard.RequirePermission;
import dev.genkan.ratelimit.RateLimit;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerMapping;

/** Without the actuator, whose start and endpoints the hub has no other use for. */
@RestController
class Metrics {
    private final Supplier<PrometheusMeterRegistry> registry = SingletonSupplier.of(Metrics::newRegistry);

    @GetMapping(path = "/api/admin/metrics", produces = "text/plain")
    @RequirePermission("analytics:read")
    @RateLimit(RateLimit.NONE)
    String scrape() {
        return registry.get().scrape();
    }

    @Bean
    FilterRegistrationBean<Filter> requestTimes() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            long start = System.nanoTime();
            chain.doFilter(request, response);
            // The pattern and never the path, which names what users own and has no bound.
            Object route =
                    requireNonNullElse(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "none");
            registry.get()
                    .timer(
                            "http.server.requests",
                            "uri",
                            route.toString(),
                            "status",
                            Integer.toString(((HttpServletResponse) response).getStatus()))
                    .record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
        return registration;
    }

    private static PrometheusMeterRegistry newRegistry() {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        return registry;
    }
}
