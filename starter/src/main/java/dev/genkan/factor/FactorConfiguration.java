package dev.genkan.factor;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.RightsHold;
import dev.genkan.page.MenuItem;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(FactorProperties.class)
@Import({
    Enrolments.class,
    RecoveryCodes.class,
    AdminRule.class,
    FactorChanges.class,
    SecondSteps.class,
    FactorPages.class,
    SecondStepRoutes.class,
    FactorRoutes.class,
    AdminRuleRoutes.class
})
public final class FactorConfiguration {

    /** In place of the link to the console, which they cannot see yet. It would only lead away from the set-up's own pages. */
    @Bean
    @Order(0)
    MenuItem genkanSecondFactorLink() {
        return new MenuItem(
                MenuItem.Place.HEADER,
                "factor.setUp",
                "shield",
                RightsHold.PAGE,
                page -> page.user().filter(CurrentUser::needsSecondFactor).isPresent()
                        && !page.path().startsWith("/profile/"));
    }
}
