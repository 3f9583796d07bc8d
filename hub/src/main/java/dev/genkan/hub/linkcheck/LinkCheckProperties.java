package dev.genkan.hub.linkcheck;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Checking links.
 *
 * @param interval How often every link is checked.
 * @param pause The least time between two checks at one host.
 */
@ConfigurationProperties("genkan.link-check")
record LinkCheckProperties(
        @DefaultValue("7d") Duration interval,
        @DefaultValue("2s") Duration pause) {}
