package dev.genkan.oauth;

import dev.genkan.Internal;
import dev.genkan.page.Panel;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({OAuthProperties.class, OidcProperties.class})
@Import({
    EnvironmentSettings.class,
    ConsoleSettings.class,
    ProviderHttp.class,
    Providers.class,
    StartUpReport.class,
    IdTokens.class,
    Attempts.class,
    Handshake.class,
    IdentityRows.class,
    Identities.class,
    Arrivals.class,
    ProviderChanges.class,
    FlowRoutes.class,
    ErrorPage.class,
    IdentityRoutes.class,
    LinkingRoutes.class,
    ProviderSettingsRoutes.class
})
public final class OAuthConfiguration {
    @Bean
    @Order(500)
    Panel genkanSignInButtons(Providers providers) {
        return new ProviderButtons(Panel.Place.SIGN_IN, providers);
    }

    @Bean
    @Order(500)
    Panel genkanRegistrationButtons(Providers providers) {
        return new ProviderButtons(Panel.Place.REGISTER, providers);
    }
}
