package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.RemoteUser;
import java.util.Optional;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import tools.jackson.databind.JsonNode;

final class GitHub implements Provider {
    @Override
    public String id() {
        return "github";
    }

    @Override
    public String name() {
        return "GitHub";
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        String site = client.loginUrl("https://github.com");
        return client.endpoints(site + "/login/oauth/authorize", site + "/login/oauth/access_token")
                .scope("read:user", "user:email");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        /* An Enterprise Server's tokens must not go to github.com because only its login address was set. */
        String server = grant.client().loginUrl("");
        String api = grant.client().apiUrl(server.isEmpty() ? "https://api.github.com" : server + "/api/v3");
        JsonNode user = grant.get(api + "/user");
        RemoteUser remote = RemoteUser.of(user, "id").named(text(user, "login"), text(user, "name"));
        return primaryAddress(grant, api)
                .map(entry -> remote.withEmail(
                        text(entry, "email"), text(entry, "verified").equals("true")))
                .orElse(remote);
    }

    private static Optional<JsonNode> primaryAddress(Grant grant, String api) {
        try {
            return grant.get(api + "/user/emails")
                    .valueStream()
                    .filter(entry -> text(entry, "primary").equals("true"))
                    .findFirst();
        } catch (ProviderFailure failure) {
            /* The app may not read addresses. */
            if (failure.status() == 403 || failure.status() == 404) {
                return Optional.empty();
            }
            throw failure;
        }
    }
}
