package dev.genkan.oauth.builtin;

import org.springframework.security.oauth2.client.registration.ClientRegistration;

/** For the providers that do not know PKCE. */
final class Pkce {
    static final ClientRegistration.ClientSettings OFF =
            ClientRegistration.ClientSettings.builder().requireProofKey(false).build();

    private Pkce() {}
}
