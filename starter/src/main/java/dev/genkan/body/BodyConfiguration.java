package dev.genkan.body;

import dev.genkan.Internal;
import dev.genkan.route.Routes;
import dev.genkan.site.FilterOrder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(BodyProperties.class)
@Import(WithoutCbor.class)
public final class BodyConfiguration {

    @Bean
    FilterRegistrationBean<BodyFilter> genkanBodyFilter(
            Routes routes, BodyProperties properties, Environment environment) {
        return FilterOrder.BODY.register(new BodyFilter(routes, properties, environment));
    }
}
