package dev.genkan.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The site.
 *
 * @param name The name on every page, until an administrator sets another.
 * @param url The address at which people reach the site, with its sub-path if it has one. Also read from
 *     NEXT_PUBLIC_APP_URL. Without it, the local address is used.
 * @param trustedProxies Addresses or CIDR ranges of the proxies whose X-Forwarded-For and X-Forwarded-Proto headers
 *     count.
 * @param trustedOrigins Origins of other sites that may post to public routes from a browser.
 */
@ConfigurationProperties("genkan")
record SiteProperties(
        @DefaultValue("Genkan") String name,
        @Nullable String url,
        @DefaultValue List<String> trustedProxies,
        @DefaultValue List<String> trustedOrigins) {}
