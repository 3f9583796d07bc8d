package dev.genkan.body;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Request bodies.
 *
 * @param maxBodySize The largest body that a route without a limit of its own accepts.
 */
@ConfigurationProperties("genkan")
record BodyProperties(@DefaultValue("1MB") DataSize maxBodySize) {}
