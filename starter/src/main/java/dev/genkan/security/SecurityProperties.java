package dev.genkan.security;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Which routes are open, and the headers of the application's own pages.
 *
 * @param publicPaths Path patterns that guests may reach, besides the routes marked Public.
 * @param contentSecurityPolicy The Content-Security-Policy of the application's own answers. Genkan's pages always carry
 *     their own.
 */
@ConfigurationProperties("genkan")
record SecurityProperties(
        @DefaultValue List<String> publicPaths,

        @DefaultValue("object-src 'none'; base-uri 'self'; frame-ancestors 'none'")
        String contentSecurityPolicy) {}
