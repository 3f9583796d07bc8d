package dev.genkan.factor;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import dev.genkan.identity.CurrentUser;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;
import dev.genkan.Internal;
import dev.genkan.page.MenuItem;
import org.springframework.core.annotation.Order;
import dev.genkan.identity.RightsHold;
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

    /** In place of the link to the console, which they cannot see yet. */
    @Bean
    @Order(0)
    MenuItem genkanSecondFactorLink() {
        return MenuItem.of(MenuItem.Place.HEADER, "factor.setUp", "shield", RightsHold.PAGE)
                .onlyFor(CurrentUser::needsSecondFactor);
    }
}
