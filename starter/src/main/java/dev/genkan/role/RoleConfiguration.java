package dev.genkan.role;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import(Roles.class)
public final class RoleConfiguration {}
