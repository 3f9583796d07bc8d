package dev.genkan.mail;

import dev.genkan.Internal;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(MailProperties.class)
@Import({
    SmtpSettings.class,
    Dispatch.class,
    Composer.class,
    Outbox.class,
    Courier.class,
    Mails.class,
    MailSettingsRoutes.class
})
public final class MailConfiguration {}
