package dev.genkan.profile;

import dev.genkan.Internal;
import dev.genkan.page.MenuItem;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({
    NameRoutes.class,
    Avatars.class,
    AvatarRoutes.class,
    PasswordRoutes.class,
    DeviceRoutes.class,
    LeavingRoutes.class,
    LanguageRoutes.class
})
public final class ProfileConfiguration {

    @Bean
    @Order(100)
    MenuItem genkanProfileLink() {
        return MenuItem.of(MenuItem.Place.ACCOUNT, "profile", "user", "/profile");
    }
}
