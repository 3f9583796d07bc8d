package dev.genkan.language;

import dev.genkan.Internal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Internal
@Configuration(proxyBeanMethods = false)
public final class LanguageConfiguration {

    @Bean
    Texts genkanTexts() {
        return new Texts();
    }
}
