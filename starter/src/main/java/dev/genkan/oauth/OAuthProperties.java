package dev.genkan.oauth;

import java.time.Duration;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Sign-in providers.
 *
 * @param enabled Whether people can sign in through any provider.
 * @param redirectPath Which redirect URI providers are sent: callback for /api/auth/callback/ID, or oauth for
 *     /api/auth/oauth/ID/callback. Both are always served.
 * @param timeout The longest that one call to a provider takes.
 * @param providers Settings by provider, such as github.client-id and github.client-secret.
 */
@ConfigurationProperties("genkan.oauth")
record OAuthProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("callback") RedirectPath redirectPath,
        @DefaultValue("10s") Duration timeout,
        @DefaultValue Map<String, Map<String, String>> providers) {
    enum RedirectPath {
        CALLBACK,
        OAUTH;

        String of(String provider) {
            return this == CALLBACK ? "/api/auth/callback/" + provider : "/api/auth/oauth/" + provider + "/callback";
        }
    }
}
