package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.ProviderSetting;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import java.util.Locale;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import tools.jackson.databind.JsonNode;

final class Google implements Provider {
    private static final String ISSUER = "https://accounts.google.com";

    @Override
    public String id() {
        return "google";
    }

    @Override
    public String name() {
        return "Google";
    }

    @Override
    public List<ProviderSetting> settings() {
        return List.of(
                ProviderSetting.CLIENT_ID,
                ProviderSetting.CLIENT_SECRET,
                ProviderSetting.optional("workspaceDomain", "[\\w.-]+"));
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        return client.endpoints(
                        client.loginUrl(ISSUER) + "/o/oauth2/v2/auth",
                        client.apiUrl("https://oauth2.googleapis.com") + "/token")
                .issuerUri(ISSUER)
                .jwkSetUri(client.apiUrl("https://www.googleapis.com") + "/oauth2/v3/certs")
                .scope("openid", "profile", "email");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode claims = grant.idToken();
        String workspace = text(claims, "hd");
        if (!grant.client().setting("workspaceDomain", workspace).equalsIgnoreCase(workspace)) {
            throw ProviderFailure.notAMember("The account is not in the Workspace domain");
        }
        String email = text(claims, "email");
        /* Any other address was checked once, and may have changed hands since. */
        boolean hosted = !workspace.isEmpty() || email.toLowerCase(Locale.ROOT).endsWith("@gmail.com");
        return RemoteUser.of(claims, "sub")
                .named("", text(claims, "name"))
                .withEmail(email, hosted && text(claims, "email_verified").equals("true"));
    }
}
