package dev.genkan.guard;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.route.Arguments;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import(AnnotatedGuards.class)
public final class GuardConfiguration {

    @Bean
    Arguments genkanCurrentUserArgument() {
        return new Arguments(
                CurrentUser.class,
                (parameter, request, response) ->
                        parameter.isOptional() ? Guards.currentUser().orElse(null) : Guards.requireUser());
    }
}
