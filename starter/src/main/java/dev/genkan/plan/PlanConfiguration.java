package dev.genkan.plan;

import dev.genkan.Internal;
import dev.genkan.guard.Guards;
import dev.genkan.route.Arguments;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({Plans.class, AnnotatedFeatures.class, PlanRoutes.class})
public final class PlanConfiguration {
    @Bean
    Arguments genkanPlanGuardArgument(PlanCatalog catalog) {
        return new Arguments(
                PlanGuard.class,
                (parameter, request, response) ->
                        catalog.guard(Guards.requireUser().plan()));
    }

    @Bean
    @ConditionalOnMissingBean
    PlanCatalog genkanPlanCatalog() {
        return PlanCatalog.of(Plan.named("free"), Plan.named("standard"), Plan.named("premium"));
    }
}
