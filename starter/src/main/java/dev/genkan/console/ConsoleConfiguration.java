package dev.genkan.console;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.MenuItem;
import dev.genkan.permission.Permissions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({ConsoleRoutes.class, SiteSettingsRoutes.class, Logo.class, LogoRoutes.class})
public final class ConsoleConfiguration {

    @Bean
    @Order(200)
    MenuItem genkanConsoleLink() {
        return MenuItem.of(MenuItem.Place.ACCOUNT, "layout.console", "shield", "/admin")
                .onlyFor(CurrentUser::isAdmin);
    }

    @Bean
    @Order(100)
    MenuItem genkanDashboardLink() {
        return MenuItem.of(MenuItem.Place.CONSOLE, "console.dashboard", "chart", "/admin");
    }

    @Bean
    @Order(900)
    MenuItem genkanSettingsLink() {
        return MenuItem.of(MenuItem.Place.CONSOLE, "console.settings", "sliders", "/admin/settings")
                .requiring(Permissions.SYSTEM_SETTINGS);
    }
}
