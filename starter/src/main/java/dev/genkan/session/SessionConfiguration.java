package dev.genkan.session;

import dev.genkan.Internal;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SessionProperties.class)
@Import({
    SessionTokens.class,
    SessionRows.class,
    SessionCookies.class,
    CurrentUsers.class,
    Sessions.class,
    SessionRoutes.class
})
public final class SessionConfiguration {}
