package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import tools.jackson.databind.JsonNode;

final class Twitter implements Provider {
    private static final String API = "https://api.x.com";

    @Override
    public String id() {
        return "twitter";
    }

    @Override
    public String name() {
        return "X";
    }

    @Override
    public List<String> aliases() {
        return List.of("x");
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        return client.endpoints(
                        client.loginUrl("https://x.com") + "/i/oauth2/authorize",
                        client.apiUrl(API) + "/2/oauth2/token")
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                .scope("users.read", "tweet.read", "users.email");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode answer = grant.get(grant.client().apiUrl(API) + "/2/users/me?user.fields=confirmed_email");
        /* Errors beside the data concern single fields, such as an address that the app may not read. */
        JsonNode user = answer.path("data");
        if (!user.isObject()) {
            throw ProviderFailure.refused(answer);
        }
        return RemoteUser.of(user, "id")
                .named(text(user, "username"), text(user, "name"))
                .withEmail(text(user, "confirmed_email"), true);
    }
}
