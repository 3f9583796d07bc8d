package dev.genkan.failure;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Error handling.
 *
 * @param everywhere Whether the application's own routes answer failures as Genkan's do, with problem documents and
 *     translated pages. A Refusal is answered that way in any case.
 * @param apiPaths Path prefixes under which a refusal is always JSON and never a redirect.
 */
@ConfigurationProperties("genkan.errors")
record FailureProperties(
        @DefaultValue("false") boolean everywhere,
        @DefaultValue("/api/") List<String> apiPaths) {}
