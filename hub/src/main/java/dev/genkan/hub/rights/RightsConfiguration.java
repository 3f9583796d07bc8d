package dev.genkan.hub.rights;

import dev.genkan.language.Language;
import dev.genkan.language.Texts;
import dev.genkan.permission.PermissionGroup;
import dev.genkan.permission.PermissionSet;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.role.Role;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class RightsConfiguration {
    @Bean
    PermissionGroup contentPermissions() {
        return ContentPermissions.GROUP;
    }

    @Bean
    Role contentManager(Texts texts) {
        return new Role(
                "content-manager",
                texts.get(Language.ENGLISH, "role.content-manager"),
                texts.get(Language.ENGLISH, "role.content-manager.description"),
                true,
                PermissionSet.of(ContentPermissions.GROUP.permissions()));
    }

    @Bean
    PlanCatalog plans() {
        return HubPlans.catalog();
    }
}
