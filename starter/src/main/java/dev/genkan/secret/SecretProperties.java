package dev.genkan.secret;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The installation's secret.
 *
 * @param secret Signs sessions and encrypts stored secrets; 32 bytes or more. Without it, one is generated once and
 *     kept in the data folder. Also read from AUTH_SECRET.
 * @param acceptNewSecret Whether to start on a PostgreSQL that has been used with another secret.
 */
@ConfigurationProperties("genkan")
record SecretProperties(
        @Nullable String secret, @DefaultValue("false") boolean acceptNewSecret) {}
