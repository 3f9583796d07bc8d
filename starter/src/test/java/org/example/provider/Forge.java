package org.example.provider;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.RemoteUser;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import tools.jackson.databind.JsonNode;

/** A provider of an application's own, as the docs show it. */
public record Forge(String url) implements Provider {
    @Override
    public String id() {
        return "forge";
    }

    @Override
    public String name() {
        return "Forge";
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        return client.endpoints(url + "/login/oauth/authorize", url + "/login/oauth/access_token")
                .scope("read:user", "user:email");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode user = grant.get(grant.client().apiUrl(url + "/api/v1") + "/user");
        return RemoteUser.of(user, "id").named(text(user, "login"), text(user, "name"));
    }
}
