package dev.genkan.plan;

import dev.genkan.Misconfiguration;
import dev.genkan.guard.Guards;
import dev.genkan.route.Route;
import dev.genkan.route.RouteRule;
import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;

/** Enforces {@link RequireFeature}. */
@Order(15)
final class AnnotatedFeatures implements RouteRule {
    private final PlanCatalog catalog;

    AnnotatedFeatures(PlanCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(Route route, HttpServletRequest request) {
        features(route)
                .forEach(feature -> catalog.guard(Guards.requireUser().plan()).require(feature));
    }

    @Override
    public void verify(Route route) {
        features(route).filter(feature -> catalog.lowestFor(feature).isEmpty()).forEach(feature -> {
            throw new Misconfiguration(
                    route.handler() + " asks for the feature '" + feature.id() + "', which no plan has.",
                    "Correct the spelling, or add it to a plan of your PlanCatalog bean.");
        });
    }

    private static Stream<Feature> features(Route route) {
        return route.all(RequireFeature.class).stream()
                .flatMap(each -> Stream.of(each.value()))
                .map(Feature::new);
    }
}
