package dev.genkan.identity;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The cache of sessions and API tokens.
 *
 * @param size How many sessions and tokens each node keeps in memory.
 * @param life How long a session or token is kept in memory before it is read again. Changes made through Genkan count at once regardless.
 */
@ConfigurationProperties("genkan.session.cache")
record CacheProperties(
        @DefaultValue("10000") int size, @DefaultValue("5m") Duration life) {}
