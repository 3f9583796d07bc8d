package dev.genkan.hub.collection;

import dev.genkan.route.Arguments;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class CollectionConfiguration {

    @Bean
    Arguments ownerArgument() {
        return new Arguments(Owner.class, (parameter, request, response) -> OwnerChoice.of(request));
    }
}
