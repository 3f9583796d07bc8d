package dev.genkan.body;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Request bodies.
 *
 * @param maxBodySize The largest body that a route without a limit of its own accepts.
 * @param cborEnabled Whether Spring MVC accepts and answers application/cbor. It would on every route, only because
 *     passkeys put Jackson's CBOR on the class path.
 */
@ConfigurationProperties("genkan")
record BodyProperties(
        @DefaultValue("1MB") DataSize maxBodySize,
        @DefaultValue("false") boolean cborEnabled) {}
