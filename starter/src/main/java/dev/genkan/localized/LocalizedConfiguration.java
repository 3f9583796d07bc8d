package dev.genkan.localized;

import dev.genkan.Internal;
import dev.genkan.site.FilterOrder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({LocalizedPages.class, LanguageChoice.class})
public final class LocalizedConfiguration {

    @Bean
    FilterRegistrationBean<LanguageFilter> genkanLanguageFilter(LocalizedPages pages, LanguageChoice choice) {
        return FilterOrder.LANGUAGE.register(new LanguageFilter(pages, choice));
    }
}
