package dev.genkan.registration;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * First-time set-up.
 *
 * @param setupToken The token that the set-up page asks for. Without it, one is made from the secret and printed as a
 *     link at each start until the site is set up.
 */
@ConfigurationProperties("genkan")
record SetupProperties(@Nullable String setupToken) {}
