package dev.genkan.plan;

import dev.genkan.Internal;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import(Plans.class)
public final class PlanConfiguration {

    @Bean
    @ConditionalOnMissingBean
    PlanCatalog genkanPlanCatalog() {
        return PlanCatalog.of(Plan.named("free"), Plan.named("standard"), Plan.named("premium"));
    }
}
