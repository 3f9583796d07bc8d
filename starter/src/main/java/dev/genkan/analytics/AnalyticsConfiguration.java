package dev.genkan.analytics;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({DailyCounts.class, AnalyticsRoutes.class})
public final class AnalyticsConfiguration {}
