package dev.genkan.roleadmin;

import dev.genkan.Internal;
import dev.genkan.page.MenuItem;
import dev.genkan.permission.Permissions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({RoleEdits.class, RoleApi.class, RolePages.class})
public final class RoleAdminConfiguration {
    @Bean
    @Order(300)
    MenuItem genkanRolesLink() {
        return MenuItem.of(MenuItem.Place.CONSOLE, "roles", "shield", "/admin/roles")
                .requiring(Permissions.ROLES_READ);
    }
}
