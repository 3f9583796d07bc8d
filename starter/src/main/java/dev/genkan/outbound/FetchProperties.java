package dev.genkan.outbound;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Requests to addresses that users give.
 *
 * @param enabled Whether the server fetches anything from addresses that users give.
 * @param allowedRanges Addresses and CIDR ranges that may be fetched although they are not public.
 * @param timeout The longest that one fetch takes, with its name lookups and redirects.
 * @param maxSize The largest answer, after decompression.
 */
@ConfigurationProperties("genkan.fetch")
record FetchProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue List<String> allowedRanges,
        @DefaultValue("10s") Duration timeout,
        @DefaultValue("5MB") DataSize maxSize) {}
