package dev.genkan.oauth;

import java.util.List;
import java.util.Locale;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;

/**
 * A service through which people sign in. Declare one as a bean; it replaces a built-in one with the same id. Genkan
 * supplies its settings, its button, state, PKCE, the callback and the accounts.
 */
public interface Provider {
    /** The name in paths, settings and stored identities: lower-case letters and digits. It must never change. */
    String id();

    /** The name on its button. */
    String name();

    /** Its addresses and scopes, usually begun with {@link ProviderClient#endpoints}. Never called at start-up. */
    ClientRegistration.Builder describe(ProviderClient client);

    /**
     * Finds out who has signed in.
     *
     * @throws ProviderFailure if the provider does not say
     */
    RemoteUser identify(Grant grant);

    /** What an operator sets, in variables or in the console. */
    default List<ProviderSetting> settings() {
        return List.of(ProviderSetting.CLIENT_ID, ProviderSetting.CLIENT_SECRET);
    }

    /** What stands before {@code _CLIENT_ID} in the names of its variables. */
    default String variablePrefix() {
        return id().toUpperCase(Locale.ROOT);
    }

    /** Other ids that paths and properties may use. */
    default List<String> aliases() {
        return List.of();
    }

    /**
     * Within what its subjects are unique, such as an issuer or a company; never empty. An identity counts only in the
     * realm that it came from, so that pointing a provider elsewhere hands no account to a stranger.
     */
    default String realm(ProviderClient client) {
        return client.loginUrl(id());
    }

    /** Where to send the browser, for a provider that departs from the standard. */
    default String authorizationUrl(OAuth2AuthorizationRequest request, ProviderClient client) {
        return request.getAuthorizationRequestUri();
    }

    /** The parameter of the callback that holds the code. If it is absent, {@code code} is read. */
    default String codeParameter() {
        return "code";
    }
}
