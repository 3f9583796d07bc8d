package dev.genkan.ratelimit;

import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Rate limits.
 *
 * @param enabled Whether any rate limit applies.
 * @param presets Requests per client address and minute, by preset. Built in: auth 10, upload 20, onlineCheck 5, api 60
 *     and import 3. Name one to change it, or add your own.
 * @param shared The presets that all nodes of one PostgreSQL count together, at the cost of a query.
 */
@ConfigurationProperties("genkan.rate-limit")
record RateLimitProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue Map<String, Integer> presets,
        @DefaultValue({"auth", "import"}) List<String> shared) {}
