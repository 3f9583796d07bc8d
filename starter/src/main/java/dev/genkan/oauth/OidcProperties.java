package dev.genkan.oauth;

import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The provider named oidc.
 *
 * @param issuer The OpenID Connect issuer, exactly as it calls itself.
 * @param name The name on its button.
 * @param clientId The client ID that the issuer gave this site.
 * @param clientSecret The secret that belongs to it.
 */
@ConfigurationProperties("genkan.oidc")
record OidcProperties(
        @DefaultValue("") String issuer,
        @DefaultValue("") String name,
        @DefaultValue("") String clientId,
        @DefaultValue("") String clientSecret) {
    Map<String, String> settings() {
        return Map.of("issuer", issuer, "name", name, "clientId", clientId, "clientSecret", clientSecret);
    }
}
