package dev.genkan.oauth;

import static java.util.Objects.requireNonNull;

import dev.genkan.validation.Normalise;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

/**
 * This site as a provider's client: its settings, and calls to the provider. An answer that is not JSON with a 2xx
 * status is a {@link ProviderFailure}.
 */
public final class ProviderClient {
    private final UnaryOperator<String> settings;
    private final ProviderHttp http;
    private final Map<String, String> headers;

    ProviderClient(UnaryOperator<String> settings, ProviderHttp http, Map<String, String> headers) {
        this.settings = settings;
        this.http = http;
        this.headers = headers;
    }

    /** A member of an answer as text; empty if it is absent, null or no single value. */
    public static String text(JsonNode answer, String member) {
        JsonNode value = answer.path(member);
        return value.isValueNode() && !value.isNull() ? value.asString() : "";
    }

    /** The request's address with a query of the provider's own, whose placeholders are {id}, {uri} and {state}. */
    public static String authorizationUrl(OAuth2AuthorizationRequest request, String query) {
        return UriComponentsBuilder.fromUriString(request.getAuthorizationUri() + query)
                .encode()
                .build(Map.of(
                        "id", request.getClientId(),
                        "uri", requireNonNull(request.getRedirectUri()),
                        "state", requireNonNull(request.getState())))
                .toString();
    }

    private static URI address(String template, Object... values) {
        return values.length == 0
                ? URI.create(template)
                : UriComponentsBuilder.fromUriString(template).encode().build(values);
    }

    /** The id that the provider gave this site. */
    public String clientId() {
        return setting(ProviderSetting.CLIENT_ID.name(), "");
    }

    /** The secret that belongs to it. */
    public String clientSecret() {
        return setting(ProviderSetting.CLIENT_SECRET.name(), "");
    }

    /** One of the provider's {@link Provider#settings}, or any other property under {@code genkan.oauth.providers.<id>}. */
    public String setting(String name, String usual) {
        return Normalise.orDefault(settings.apply(name), usual);
    }

    /** The start of the addresses that browsers visit: the property {@code login-url}, or else the usual one. */
    public String loginUrl(String usual) {
        return StringUtils.trimTrailingCharacter(setting("loginUrl", usual), '/');
    }

    /** The start of the addresses that the server calls: the property {@code api-url}, or else the usual one. */
    public String apiUrl(String usual) {
        return StringUtils.trimTrailingCharacter(setting("apiUrl", usual), '/');
    }

    /** Begins a description with PKCE, and with the secret in the body of the token request. */
    public ClientRegistration.Builder endpoints(String authorizationUrl, String tokenUrl) {
        return ClientRegistration.withRegistrationId("unnamed")
                .authorizationUri(authorizationUrl)
                .tokenUri(tokenUrl)
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_POST);
    }

    /** The same client, sending this header too. */
    public ProviderClient withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new ProviderClient(settings, http, more);
    }

    /** The answer to a GET. The values fill the address's {@code {placeholders}} in turn, fully encoded. */
    public JsonNode get(String template, Object... values) {
        return http.get(address(template, values), headers);
    }

    /** The answer to a POST of this JSON. */
    public JsonNode post(String url, Map<String, ?> json) {
        return http.post(address(url), headers, json);
    }
}
