package dev.genkan.oauth.standin;

import static org.example.host.Visits.token;

import java.util.Map;

public final class WeChatStandIn extends StandIn {
    public WeChatStandIn() {
        super("wechat");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/connect/qrconnect" -> {
                demand(
                        call.rawQuery()
                                .matches(
                                        "appid=" + CLIENT_ID
                                                + "&redirect_uri=[^:/&]+&response_type=code&scope=snsapi_login&state=[A-Za-z0-9]{1,128}"),
                        "its own query");
                yield consent(call, "code=", "");
            }
            case "GET /api/sns/oauth2/access_token" -> tokens(call).labelled("text/plain");
            case "GET /api/sns/userinfo" ->
                holder(call.query("access_token"))
                        .filter(person -> ids(person).get("openid").equals(call.query("openid")))
                        .map(person -> with(ids(person), "nickname", person.name()))
                        .orElse(error(40001))
                        .labelled("text/plain");
            default -> unknown(call);
        };
    }

    private Reply tokens(Call call) {
        demand(call.query("grant_type").equals("authorization_code"), "grant_type");
        if (!isClient(call.query("appid"), call.query("secret"))) {
            return error(40125);
        }
        return redeem(call.query("code"))
                .map(consent -> with(ids(consent.person()), "access_token", token(consent.person())))
                .orElse(error(40029));
    }

    private Map<String, Object> ids(Person person) {
        return about("openid", "open" + person.number(), "unionid", "union" + person.number());
    }

    private static Reply with(Map<String, Object> members, String name, String value) {
        members.put(name, value);
        return Reply.json(200, members);
    }

    static Reply error(int code) {
        return Reply.ok("errcode", code, "errmsg", "refused, rid: 1a2b");
    }
}
