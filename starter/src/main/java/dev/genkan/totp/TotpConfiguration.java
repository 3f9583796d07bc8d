package dev.genkan.totp;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({Totps.class, TotpSetups.class, TotpRoutes.class})
public final class TotpConfiguration {}
