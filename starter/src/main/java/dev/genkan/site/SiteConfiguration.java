package dev.genkan.site;

import dev.genkan.Internal;
import dev.genkan.storage.Database;
import dev.genkan.storage.Signals;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SiteProperties.class)
public final class SiteConfiguration {

    @Bean
    Settings genkanSettings(Database database, Signals signals) {
        return new Settings(database, signals);
    }

    @Bean
    Site genkanSite(SiteProperties properties, Settings settings, Environment environment) {
        return new Site(properties, settings, environment);
    }

    @Bean
    Cookies genkanCookies(Site site) {
        return new Cookies(site);
    }

    @Bean
    FilterRegistrationBean<ProxyFilter> genkanProxyFilter(SiteProperties properties) {
        var proxies = new AddressRanges(properties.trustedProxies(), "GENKAN_TRUSTED_PROXIES");
        return FilterOrder.PROXY.register(new ProxyFilter(proxies));
    }
}
