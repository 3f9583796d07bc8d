package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.ProviderSetting;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import java.util.Set;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import tools.jackson.databind.JsonNode;

/** The web sign-in of a company's own app. The client ID is the corp ID, and there is no token of the user's. */
final class WeCom implements Provider {
    private static final String API = "https://qyapi.weixin.qq.com";
    private static final String TOKEN = "/cgi-bin/gettoken";
    private static final ProviderSetting AGENT_ID = ProviderSetting.required("agentId", "\\d+");
    private static final Set<String> DEAD_TOKEN = Set.of("40001", "40014", "42001");
    private static final String UNTRUSTED_ADDRESS = "60020";

    /* WeCom blocks an app that asks for its token often. It is kept until WeCom says that it is dead. */
    private volatile AppToken appToken = new AppToken(List.of(), "");

    private record AppToken(List<String> credentials, String value) {}

    @Override
    public String id() {
        return "wecom";
    }

    @Override
    public String name() {
        return "WeCom";
    }

    @Override
    public List<ProviderSetting> settings() {
        return List.of(ProviderSetting.CLIENT_ID, AGENT_ID, ProviderSetting.CLIENT_SECRET);
    }

    @Override
    public String realm(ProviderClient client) {
        return client.clientId();
    }

    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        return client.endpoints(
                        client.loginUrl("https://login.work.weixin.qq.com") + "/wwlogin/sso/login",
                        client.apiUrl(API) + TOKEN)
                .clientSettings(Pkce.OFF);
    }

    @Override
    public String authorizationUrl(OAuth2AuthorizationRequest request, ProviderClient client) {
        String agent = client.setting(AGENT_ID.name(), "");
        return ProviderClient.authorizationUrl(
                request, "?login_type=CorpApp&appid={id}&agentid=" + agent + "&redirect_uri={uri}&state={state}");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode answer =
                call(grant.client(), "/cgi-bin/auth/getuserinfo?access_token={token}&code={code}", grant.code());
        if (text(answer, "errcode").equals(UNTRUSTED_ADDRESS)) {
            throw ProviderFailure.refused(
                    UNTRUSTED_ADDRESS + " Add this server's IP address to the app's trusted addresses");
        }
        String member = text(WeChat.checked(answer), answer.has("UserId") ? "UserId" : "userid");
        if (member.isEmpty()) {
            throw ProviderFailure.notAMember("The user is not a member of the company");
        }
        /* This fails for a member outside the app's visible range, whom the company has not let in. */
        JsonNode profile = call(grant.client(), "/cgi-bin/user/get?access_token={token}&userid={id}", member);
        if (text(profile, "errcode").equals("60011")) {
            throw ProviderFailure.notAMember("60011 The member is outside the app's visible range");
        }
        return new RemoteUser(
                List.of(member), member, text(WeChat.checked(profile), "name"), text(profile, "email"), false);
    }

    private JsonNode call(ProviderClient client, String path, String value) {
        List<String> credentials = List.of(client.clientId(), client.clientSecret());
        AppToken kept = appToken;
        if (kept.credentials().equals(credentials)) {
            JsonNode answer = client.get(client.apiUrl(API) + path, kept.value(), value);
            if (!DEAD_TOKEN.contains(text(answer, "errcode"))) {
                return answer;
            }
        }
        JsonNode issued =
                client.get(client.apiUrl(API) + TOKEN + "?corpid={id}&corpsecret={secret}", credentials.toArray());
        String fresh = text(WeChat.checked(issued), "access_token");
        appToken = new AppToken(credentials, fresh);
        return client.get(client.apiUrl(API) + path, fresh, value);
    }
}
