package dev.genkan.oauth;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.endpoint.OAuth2AccessTokenResponse;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;

/** The code with which a browser came back from a provider, and the ways to learn whose it is. */
public final class Grant {
    private final ProviderClient client;
    private final OAuth2AuthorizationCodeGrantRequest request;
    private final Supplier<OAuth2AccessTokenResponse> tokens;
    private final Function<String, JsonNode> idTokenCheck;

    Grant(
            ProviderClient client,
            OAuth2AuthorizationCodeGrantRequest request,
            ProviderHttp http,
            Function<String, JsonNode> idTokenCheck) {
        this.client = client;
        this.request = request;
        this.tokens = SingletonSupplier.of(() -> http.redeem(request));
        this.idTokenCheck = idTokenCheck;
    }

    /** The provider's settings, and calls that carry no token. */
    public ProviderClient client() {
        return client;
    }

    /** What {@link Provider#describe} said, completed. */
    public ClientRegistration registration() {
        return request.getClientRegistration();
    }

    /** The code, for a provider that does not redeem it in the standard way. */
    public String code() {
        return requireNonNull(
                request.getAuthorizationExchange().getAuthorizationResponse().getCode());
    }

    /** The user's access token. The code is redeemed at the first need, and once. */
    public String accessToken() {
        return tokens.get().getAccessToken().getTokenValue();
    }

    /** Like {@link ProviderClient#get}, with the access token as Bearer. */
    public JsonNode get(String template, Object... values) {
        return client.withHeader(HttpHeaders.AUTHORIZATION, "Bearer " + accessToken())
                .get(template, values);
    }

    /** The claims of the ID token, checked. The description needs the scope {@code openid}, an issuer and its keys. */
    public JsonNode idToken() {
        return idToken(
                claims -> requireNonNull(registration().getProviderDetails().getIssuerUri(), "issuerUri"));
    }

    /** The same for a provider with an issuer for each tenant. The function says which one the claims call for. */
    public JsonNode idToken(Function<JsonNode, String> expectedIssuer) {
        if (!(tokens.get().getAdditionalParameters().get("id_token") instanceof String token)) {
            throw ProviderFailure.refused("The answer has no ID token");
        }
        JsonNode claims = idTokenCheck.apply(token);
        if (!ProviderClient.text(claims, "iss").equals(expectedIssuer.apply(claims))) {
            throw ProviderFailure.refused("The ID token is from another issuer: " + ProviderClient.text(claims, "iss"));
        }
        return claims;
    }
}
