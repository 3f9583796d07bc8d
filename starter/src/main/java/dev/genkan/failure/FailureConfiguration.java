package dev.genkan.failure;

import dev.genkan.Internal;
import dev.genkan.route.Routes;
import dev.genkan.route.StarterRoutes;
import dev.genkan.site.FilterOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(FailureProperties.class)
@Import({Failures.class, Refusals.class, FailureResolver.class, StorableBodies.class})
public final class FailureConfiguration {

    @Bean
    FilterRegistrationBean<FailureFilter> genkanFailureFilter(
            Failures failures, Refusals refusals, Routes routes, FailureProperties properties) {
        return FilterOrder.FAILURES.register(new FailureFilter(
                failures, refusals, request -> properties.everywhere() || routes.has(request, StarterRoutes.class)));
    }

    @Bean
    @ConditionalOnBooleanProperty("genkan.errors.everywhere")
    @ConditionalOnMissingBean(ErrorController.class)
    ErrorRoutes genkanErrorRoutes() {
        return new ErrorRoutes();
    }
}
