package dev.genkan.audit;

import dev.genkan.Internal;
import dev.genkan.page.MenuItem;
import dev.genkan.permission.Permissions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({AuditLog.class, AuditedEvents.class, AuditRoutes.class})
public final class AuditConfiguration {

    @Bean
    @Order(800)
    MenuItem genkanAuditLink() {
        return MenuItem.of(MenuItem.Place.CONSOLE, "audit", "list", "/admin/audit")
                .requiring(Permissions.SYSTEM_SETTINGS);
    }
}
