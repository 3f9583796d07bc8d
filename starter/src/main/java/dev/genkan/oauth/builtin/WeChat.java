package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import tools.jackson.databind.JsonNode;

/** The QR sign-in of a website app. */
final class WeChat implements Provider {
    private static final String API = "https://api.weixin.qq.com";
    private static final String TOKEN = "/sns/oauth2/access_token";

    @Override
    public String id() {
        return "wechat";
    }

    @Override
    public String name() {
        return "WeChat";
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        return client.endpoints(
                        client.loginUrl("https://open.weixin.qq.com") + "/connect/qrconnect",
                        client.apiUrl(API) + TOKEN)
                .clientSettings(Pkce.OFF);
    }

    @Override
    public String authorizationUrl(OAuth2AuthorizationRequest request, ProviderClient client) {
        String query =
                "?appid={id}&redirect_uri={uri}&response_type=code&scope=snsapi_login&state={state}#wechat_redirect";
        return ProviderClient.authorizationUrl(request, query);
    }

    @Override
    public RemoteUser identify(Grant grant) {
        ProviderClient client = grant.client();
        JsonNode token = checked(client.get(
                client.apiUrl(API) + TOKEN + "?appid={id}&secret={secret}&code={code}&grant_type=authorization_code",
                client.clientId(),
                client.clientSecret(),
                grant.code()));
        JsonNode user = checked(client.get(
                client.apiUrl(API) + "/sns/userinfo?access_token={token}&openid={id}&lang=zh_CN",
                text(token, "access_token"),
                text(token, "openid")));
        /* Both: a unionid appears only once the app joins an Open Platform account, and then outlives the app. */
        List<String> subjects = List.of(text(token, "openid"), text(token, "unionid"), text(user, "unionid"));
        return new RemoteUser(subjects, "", text(user, "nickname"), "", false);
    }

    /** Errors come with HTTP 200, at WeCom too. */
    static JsonNode checked(JsonNode answer) {
        if (!List.of("", "0").contains(text(answer, "errcode"))) {
            throw ProviderFailure.refused(answer);
        }
        return answer;
    }
}
