package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.ProviderSetting;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import java.util.Map;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import tools.jackson.databind.JsonNode;

/** Its scope is called {@code openid}, but it sends no ID token. */
final class DingTalk implements Provider {
    private static final String API = "https://api.dingtalk.com";
    private static final String TOKEN = "/v1.0/oauth2/userAccessToken";
    private static final ProviderSetting CORP_ID = ProviderSetting.optional("corpId", "\\w+");

    @Override
    public String id() {
        return "dingtalk";
    }

    @Override
    public String name() {
        return "DingTalk";
    }

    @Override
    public List<ProviderSetting> settings() {
        return List.of(ProviderSetting.CLIENT_ID, ProviderSetting.CLIENT_SECRET, CORP_ID);
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        return client.endpoints(
                        client.loginUrl("https://login.dingtalk.com") + "/oauth2/auth", client.apiUrl(API) + TOKEN)
                .clientSettings(Pkce.OFF);
    }

    @Override
    public String authorizationUrl(OAuth2AuthorizationRequest request, ProviderClient client) {
        String scope = company(client).isEmpty() ? "openid" : "openid corpid";
        return ProviderClient.authorizationUrl(
                request,
                "?client_id={id}&redirect_uri={uri}&state={state}&response_type=code&prompt=consent&scope=" + scope);
    }

    @Override
    public String codeParameter() {
        return "authCode";
    }

    @Override
    public RemoteUser identify(Grant grant) {
        ProviderClient client = grant.client();
        JsonNode token = client.post(
                client.apiUrl(API) + TOKEN,
                Map.of(
                        "clientId",
                        client.clientId(),
                        "clientSecret",
                        client.clientSecret(),
                        "code",
                        grant.code(),
                        "grantType",
                        "authorization_code"));
        if (!company(client).isEmpty() && !company(client).equals(text(token, "corpId"))) {
            throw ProviderFailure.notAMember("The user chose another organisation");
        }
        JsonNode user = client.withHeader("x-acs-dingtalk-access-token", text(token, "accessToken"))
                .get(client.apiUrl(API) + "/v1.0/contact/users/me");
        return RemoteUser.of(user, "unionId", "openId")
                .named("", text(user, "nick"))
                .withEmail(text(user, "email"), false);
    }

    private static String company(ProviderClient client) {
        return client.setting(CORP_ID.name(), "");
    }
}
