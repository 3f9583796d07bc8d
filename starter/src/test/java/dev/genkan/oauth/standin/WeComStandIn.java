package dev.genkan.oauth.standin;

import static org.example.host.Visits.token;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

public final class WeComStandIn extends StandIn {
    private final Map<String, Person> members = new ConcurrentHashMap<>();
    private volatile String appToken = "none";

    public WeComStandIn() {
        super("wecom");
    }

    @Override
    public List<String> properties() {
        return Stream.concat(super.properties().stream(), Stream.of(property("agent-id", "1000002")))
                .toList();
    }

    public void expireAppToken() {
        appToken = "none";
    }

    @Override
    public StandIn but(Mood next) {
        expireAppToken();
        return super.but(next);
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/wwlogin/sso/login" -> {
                demand(
                        call.rawQuery()
                                .matches("login_type=CorpApp&appid=" + CLIENT_ID
                                        + "&agentid=1000002&redirect_uri=[^:/&]+&state=[A-Za-z0-9]{1,128}"),
                        "its own query");
                yield consent(call, "code=", "");
            }
            case "GET /api/cgi-bin/gettoken" ->
                isClient(call.query("corpid"), call.query("corpsecret")) ? newAppToken() : WeChatStandIn.error(40001);
            case "GET /api/cgi-bin/auth/getuserinfo" ->
                asApp(call, () -> redeem(call.query("code")).map(this::member).orElse(WeChatStandIn.error(40029)));
            case "GET /api/cgi-bin/user/get" ->
                asApp(
                        call,
                        () -> Optional.ofNullable(members.get(call.query("userid")))
                                .map(person -> Reply.ok("errcode", 0, "errmsg", "ok", "name", person.name()))
                                .orElse(WeChatStandIn.error(60011)));
            default -> unknown(call);
        };
    }

    private Reply newAppToken() {
        appToken = token(Person.next());
        return Reply.ok("errcode", 0, "errmsg", "ok", "access_token", appToken, "expires_in", 7200);
    }

    private Reply asApp(Call call, Supplier<Reply> reply) {
        return honoursTokens() && call.query("access_token").equals(appToken)
                ? reply.get()
                : WeChatStandIn.error(42001);
    }

    private Reply member(Consent consent) {
        String id = "member" + consent.person().number();
        members.put(id, consent.person());
        return Reply.json(200, about("errcode", 0, "errmsg", "ok", "userid", id));
    }
}
