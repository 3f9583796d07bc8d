package dev.genkan.recovery;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({ResetLinks.class, ResetRoutes.class})
public final class RecoveryConfiguration {}
