package dev.genkan.page;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Pages.
 *
 * @param templatePackage Package of the application's precompiled jte templates. One with the name of a Genkan template,
 *     such as layout.jte, replaces it.
 */
@ConfigurationProperties("genkan.pages")
record PageProperties(@Nullable String templatePackage) {}
