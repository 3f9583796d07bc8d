package dev.genkan.oauth;

import static dev.genkan.oauth.ProviderClient.text;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;

/**
 * Any OpenID Connect issuer. The one with the id {@code oidc} is built in; declare a bean for each further one. Its
 * variables start with {@code GENKAN_<ID>_}.
 */
public final class OpenIdProvider implements Provider {
    private static final ProviderSetting ISSUER =
            ProviderSetting.required("issuer", "https?://[!-~&&[^/?#@]]+(/[!-~&&[^?#]]*)?");

    private final String id;
    private final String name;
    private final Cache<String, Map<String, Object>> discovered = Caffeine.newBuilder()
            .maximumSize(10)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    /** A provider with this id and, unless an operator sets another, this name on its button. */
    public OpenIdProvider(String id, String name) {
        this.id = id;
        this.name = name;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<ProviderSetting> settings() {
        return List.of(
                ISSUER,
                ProviderSetting.optional("name", "\\P{Cc}{1,40}"),
                ProviderSetting.CLIENT_ID,
                ProviderSetting.CLIENT_SECRET);
    }

    @Override
    public String variablePrefix() {
        return "GENKAN_" + Provider.super.variablePrefix();
    }

    @Override
    public String realm(ProviderClient client) {
        return client.setting(ISSUER.name(), id);
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        String issuer = realm(client);
        /* Not the cache's own loading, under which visitors would wait for a silent issuer one after the other. */
        Map<String, Object> configuration = discovered.getIfPresent(issuer);
        if (configuration == null) {
            configuration = discover(issuer, client);
            discovered.put(issuer, configuration);
        }
        return ClientRegistrations.fromOidcConfiguration(configuration).scope("openid", "profile", "email");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode claims = grant.idToken();
        String userInfoUrl =
                grant.registration().getProviderDetails().getUserInfoEndpoint().getUri();
        /* Some issuers put nothing but the subject into the token. */
        JsonNode details = claims.hasNonNull("email") || userInfoUrl == null ? claims : grant.get(userInfoUrl);
        if (!text(details, "sub").equals(text(claims, "sub"))) {
            throw ProviderFailure.refused("The user info is about someone else than the ID token");
        }
        boolean trusted = grant.client().setting("trustEmail", "true").equalsIgnoreCase("true");
        return RemoteUser.of(claims, "sub")
                .named(text(details, "preferred_username"), text(details, "name"))
                .withEmail(
                        text(details, "email"),
                        trusted && text(details, "email_verified").equals("true"));
    }

    private static Map<String, Object> discover(String issuer, ProviderClient client) {
        JsonNode configuration =
                client.get(StringUtils.trimTrailingCharacter(issuer, '/') + "/.well-known/openid-configuration");
        if (!text(configuration, "issuer").equals(issuer)) {
            throw ProviderFailure.refused(
                    "The issuer calls itself '" + text(configuration, "issuer") + "', but is set as '" + issuer + "'");
        }
        return ProviderHttp.toMap(configuration);
    }
}
