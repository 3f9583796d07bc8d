package dev.genkan.secret;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The installation's secret.
 *
 * @param secret Signs sessions and encrypts stored secrets; 32 bytes or more. Without it, one is generated once and
 *     kept in the data folder. Also read from AUTH_SECRET.
 */
@ConfigurationProperties("genkan")
record SecretProperties(@Nullable String secret) {}
