package dev.genkan.oauth.standin;

import static org.example.host.Visits.token;

public final class FeishuStandIn extends StandIn {
    public FeishuStandIn() {
        super("feishu");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/open-apis/authen/v1/authorize" -> {
                demandStandard(call);
                demand(call.query("scope").isEmpty(), "no scope that the app was not granted");
                yield consent(call);
            }
            case "POST /api/open-apis/authen/v2/oauth/token" -> tokens(call);
            case "POST /login/oauth/v3/token" -> call.form("code_verifier").isEmpty() ? tokens(call) : error(20049);
            case "GET /api/open-apis/authen/v1/user_info" ->
                holder(call.bearer())
                        .map(person -> Reply.ok(
                                "code",
                                0,
                                "msg",
                                "success",
                                "data",
                                about(
                                        "name",
                                        person.name(),
                                        "open_id",
                                        "ou_" + person.number(),
                                        "union_id",
                                        "on_" + person.number(),
                                        "email",
                                        person.email())))
                        .orElse(Reply.ok("code", 20005, "msg", "invalid access token"));
            default -> unknown(call);
        };
    }

    private Reply tokens(Call call) {
        if (!hasSecretInBody(call)) {
            return error(20002);
        }
        return redeem(call)
                .map(consent -> Reply.ok(
                        "code", 0, "access_token", token(consent.person()), "expires_in", 7200, "token_type", "Bearer"))
                .orElse(error(20003));
    }

    private static Reply error(int code) {
        return Reply.error(400, "code", code, "error", "invalid_grant");
    }
}
