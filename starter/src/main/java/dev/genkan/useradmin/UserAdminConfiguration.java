package dev.genkan.useradmin;

import dev.genkan.Internal;
import dev.genkan.page.MenuItem;
import dev.genkan.permission.Permissions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({ManagedUsers.class, UserEdits.class, UserApi.class, UserPages.class, InvitationRoutes.class})
public final class UserAdminConfiguration {
    @Bean
    @Order(200)
    MenuItem genkanUsersLink() {
        return MenuItem.of(MenuItem.Place.CONSOLE, "users", "users", "/admin/users")
                .requiring(Permissions.USERS_READ);
    }

    @Bean
    @Order(210)
    MenuItem genkanInvitationsLink() {
        return MenuItem.of(MenuItem.Place.CONSOLE, "invitations", "mail", "/admin/invitations")
                .requiring(Permissions.USERS_CREATE);
    }
}
