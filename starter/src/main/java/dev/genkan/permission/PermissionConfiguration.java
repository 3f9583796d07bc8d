package dev.genkan.permission;

import dev.genkan.Internal;
import dev.genkan.language.Texts;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Internal
@Configuration(proxyBeanMethods = false)
public final class PermissionConfiguration {

    @Bean
    PermissionCatalog genkanPermissionCatalog(ObjectProvider<PermissionGroup> groups, Texts texts) {
        return new PermissionCatalog(groups.orderedStream().toList(), texts);
    }
}
