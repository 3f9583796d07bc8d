package dev.genkan.oauth.standin;

import static org.example.host.Visits.token;

public final class DingTalkStandIn extends StandIn {
    public DingTalkStandIn() {
        super("dingtalk");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/oauth2/auth" -> {
                demandStandard(call, "openid");
                demandPkce(call, false);
                demand(call.query("prompt").equals("consent"), "prompt");
                yield consent(call, "authCode=", "error=access_denied&");
            }
            case "POST /api/v1.0/oauth2/userAccessToken" ->
                redeem(call.json("code"))
                        .filter(consent -> isClient(call.json("clientId"), call.json("clientSecret"))
                                && call.json("grantType").equals("authorization_code"))
                        .map(consent ->
                                Reply.json(200, about("accessToken", token(consent.person()), "expireIn", 7200)))
                        .orElse(Reply.error(400, "code", "invalidParameter.authCode.notFound", "requestid", "R1"));
            case "GET /api/v1.0/contact/users/me" ->
                holder(call.header("x-acs-dingtalk-access-token"))
                        .map(person -> Reply.ok(
                                "nick",
                                person.name(),
                                "unionId",
                                "dtUnion" + person.number(),
                                "openId",
                                "dtOpen" + person.number(),
                                "email",
                                person.email()))
                        .orElse(Reply.error(403, "code", "Forbidden.AccessDenied.AccessTokenPermissionDenied"));
            default -> unknown(call);
        };
    }
}
