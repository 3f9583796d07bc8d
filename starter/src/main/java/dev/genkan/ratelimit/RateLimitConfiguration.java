package dev.genkan.ratelimit;

import dev.genkan.Internal;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(RateLimitProperties.class)
@Import({SharedCounts.class, RateLimits.class, AnnotatedLimits.class})
public final class RateLimitConfiguration {}
