package dev.genkan.identity;

import dev.genkan.Internal;
import dev.genkan.storage.Signals;
import java.time.Clock;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(CacheProperties.class)
public final class IdentityConfiguration {

    @Bean
    SessionCache genkanSessionCache(Signals signals, CacheProperties properties, Clock clock) {
        return new SessionCache(signals, properties, clock);
    }
}
