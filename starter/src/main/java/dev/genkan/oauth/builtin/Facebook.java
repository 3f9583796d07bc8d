package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.RemoteUser;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import tools.jackson.databind.JsonNode;

final class Facebook implements Provider {

    @Override
    public String id() {
        return "facebook";
    }

    @Override
    public String name() {
        return "Facebook";
    }

    @Override
    public String variablePrefix() {
        return "FB";
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        String dialog = client.loginUrl("https://www.facebook.com") + version(client) + "/dialog/oauth";
        return client.endpoints(dialog, graph(client) + "/oauth/access_token")
                .scope("public_profile", "email")
                .clientSettings(Pkce.OFF);
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode user =
                grant.get(graph(grant.client()) + "/me?fields=id,name,email&appsecret_proof={proof}", proof(grant));
        return RemoteUser.of(user, "id").named("", text(user, "name")).withEmail(text(user, "email"), false);
    }

    private static String graph(ProviderClient client) {
        return client.apiUrl("https://graph.facebook.com") + version(client);
    }

    private static String version(ProviderClient client) {
        return "/" + client.setting("version", "v24.0");
    }

    /** An app can be set to demand this with every call. */
    private static String proof(Grant grant) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, grant.client().clientSecret()).hmacHex(grant.accessToken());
    }
}
