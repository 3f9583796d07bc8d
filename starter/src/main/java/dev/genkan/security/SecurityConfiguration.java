package dev.genkan.security;

import dev.genkan.Internal;
import dev.genkan.route.Routes;
import dev.genkan.route.StarterRoutes;
import dev.genkan.site.LocalPaths;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.AuthenticationManagerResolver;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.function.SingletonSupplier;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SecurityProperties.class)
@EnableMethodSecurity
@Import({GenkanSecurity.class, OpenRoutes.class})
public final class SecurityConfiguration {
    private static final String CHAIN = "genkanFilterChain";

    /** First in line, but it takes only Genkan's own routes and the requests that no chain of the application wants. */
    @Bean(CHAIN)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    SecurityFilterChain filterChain(
            HttpSecurity http, GenkanSecurity genkan, OpenRoutes open, Routes routes, ListableBeanFactory beans) {
        Supplier<List<SecurityFilterChain>> others =
                SingletonSupplier.of(() -> beans.getBeansOfType(SecurityFilterChain.class).entrySet().stream()
                        .filter(chain -> !chain.getKey().equals(CHAIN))
                        .map(Map.Entry::getValue)
                        .toList());
        AuthenticationTrustResolver trust = new AuthenticationTrustResolverImpl();
        return genkan.applyTo(http)
                .securityMatcher(request -> others.get().stream().noneMatch(chain -> chain.matches(request))
                        || LocalPaths.of(request).startsWith("/genkan/")
                        || routes.has(request, StarterRoutes.class))
                .authorizeHttpRequests(requests -> requests.anyRequest()
                        .access((authentication, context) -> new AuthorizationDecision(
                                trust.isAuthenticated(authentication.get()) || open.admitsGuest(context.getRequest()))))
                .build();
    }

    /** Keeps Spring Boot from making up a user and logging its password. One that is configured stays. */
    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnExpression("!environment.containsProperty('spring.security.user.password')")
    AuthenticationManagerResolver<HttpServletRequest> genkanNoDefaultUser() {
        return request -> authentication -> {
            throw new ProviderNotFoundException("Genkan signs users in through its own routes");
        };
    }
}
