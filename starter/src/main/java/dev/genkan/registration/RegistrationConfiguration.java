package dev.genkan.registration;

import dev.genkan.Internal;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SetupProperties.class)
@Import({
    Admissions.class,
    Invitations.class,
    Setup.class,
    SetupRoutes.class,
    Registration.class,
    RegistrationRoutes.class
})
public final class RegistrationConfiguration {}
