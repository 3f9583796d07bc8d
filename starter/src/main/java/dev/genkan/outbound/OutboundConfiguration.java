package dev.genkan.outbound;

import dev.genkan.Internal;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.core5.ssl.SSLContexts;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(FetchProperties.class)
public final class OutboundConfiguration {

    @Bean
    OutboundClient genkanOutboundClient(FetchProperties properties) {
        // Loading the trusted certificates is left to the first fetch: many applications never make one.
        return new OutboundClient(
                properties,
                SystemDefaultDnsResolver.INSTANCE,
                SingletonSupplier.of(SSLContexts::createDefault)::obtain);
    }
}
