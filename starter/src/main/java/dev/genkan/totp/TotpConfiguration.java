package dev.genkan.totp;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import dev.genkan.Internal;
@Internal
@Configuration(proxyBeanMethods = false)
@Import({Totps.class, TotpSetups.class, TotpRoutes.class})
public final class TotpConfiguration {}
