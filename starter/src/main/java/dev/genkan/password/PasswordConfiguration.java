package dev.genkan.password;

import dev.genkan.Internal;
import dev.genkan.site.Site;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(PasswordProperties.class)
@Import(Passwords.class)
public final class PasswordConfiguration {

    @Bean
    @ConditionalOnMissingBean
    PasswordPolicy genkanPasswordPolicy(PasswordProperties properties, Site site) {
        return new StandardPolicy(
                properties.policy(),
                () -> Stream.concat(Stream.of("Genkan", site.name()), properties.refusedWords().stream()));
    }
}
