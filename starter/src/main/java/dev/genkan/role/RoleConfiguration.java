package dev.genkan.role;

import dev.genkan.Internal;
import dev.genkan.Misconfiguration;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.permission.PermissionSet;
import dev.genkan.site.Settings;
import dev.genkan.storage.Database;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import(Roles.class)
public final class RoleConfiguration {
    @Bean
    SmartInitializingSingleton genkanDefaultRoles(
            ObjectProvider<Role> declared,
            Roles roles,
            PermissionCatalog catalog,
            Settings settings,
            Database database) {
        return () -> declared.orderedStream().forEach(role -> {
            PermissionSet unknown = catalog.all().changesTo(role.permissions()).added();
            if (!unknown.isEmpty()) {
                throw new Misconfiguration(
                        "The role " + role.id() + " holds " + unknown + ", which is not registered.",
                        "Register it in a PermissionGroup bean.");
            }
            database.write(() -> {
                // Once only, so that a role which was deleted stays deleted.
                if (settings.claim("role.created." + role.id(), "true")) {
                    roles.create(role);
                }
            });
        });
    }
}
