package dev.genkan.mailbox;

import dev.genkan.Internal;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(MailboxProperties.class)
@Import({
    MailRules.class,
    MailRuleRoutes.class,
    Quota.class,
    Notices.class,
    Ownership.class,
    Verification.class,
    VerificationRoutes.class,
    VerificationFirst.class,
    AddressRoutes.class,
    LinkRequests.class,
    LinkRequestRoutes.class,
    SignInLinks.class,
    SignInLinkRoutes.class
})
public final class MailboxConfiguration {}
