package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.ProviderSetting;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import tools.jackson.databind.JsonNode;

/** Feishu, and Lark, which is the same outside China. */
final class Feishu implements Provider {
    private static final ProviderSetting EDITION = ProviderSetting.optional("edition", "feishu|lark");

    @Override
    public String id() {
        return "feishu";
    }

    @Override
    public String name() {
        return "Feishu";
    }

    @Override
    public List<ProviderSetting> settings() {
        return List.of(ProviderSetting.CLIENT_ID, ProviderSetting.CLIENT_SECRET, EDITION);
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        String accounts = client.loginUrl("https://accounts." + domain(client));
        String authorize = accounts + "/open-apis/authen/v1/authorize";
        /* The third version of the token call refuses PKCE. */
        return client.setting("version", "v2").equals("v3")
                ? client.endpoints(authorize, accounts + "/oauth/v3/token").clientSettings(Pkce.OFF)
                : client.endpoints(authorize, api(client) + "/v2/oauth/token");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode answer = grant.get(api(grant.client()) + "/v1/user_info");
        if (!text(answer, "code").equals("0")) {
            throw ProviderFailure.refused(answer);
        }
        JsonNode user = answer.path("data");
        return RemoteUser.of(user, "union_id", "open_id")
                .named("", text(user, "name"))
                .withEmail(text(user, "email"), false);
    }

    private static String api(ProviderClient client) {
        return client.apiUrl("https://open." + domain(client)) + "/open-apis/authen";
    }

    private static String domain(ProviderClient client) {
        return client.setting(EDITION.name(), "").equals("lark") ? "larksuite.com" : "feishu.cn";
    }
}
