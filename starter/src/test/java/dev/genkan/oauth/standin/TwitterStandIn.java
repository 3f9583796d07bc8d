package dev.genkan.oauth.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.example.host.Visits.token;

import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Map;

public final class TwitterStandIn extends StandIn {
    public TwitterStandIn() {
        super("twitter");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/i/oauth2/authorize" -> {
                demandStandard(call, "users.read", "tweet.read", "users.email");
                demandPkce(call, true);
                yield consent(call);
            }
            case "POST /api/2/oauth2/token" ->
                hasBasic(call)
                        ? redeem(call)
                                .map(consent -> Reply.ok(
                                        "token_type",
                                        "bearer",
                                        "expires_in",
                                        7200,
                                        "access_token",
                                        token(consent.person())))
                                .orElse(Reply.error(400, "error", "invalid_request"))
                        : Reply.error(401, "error", "unauthorized_client");
            case "GET /api/2/users/me" ->
                holder(call.bearer())
                        .map(person -> me(call, person))
                        .orElse(Reply.ok("errors", List.of(Map.of("detail", "User has been suspended"))));
            default -> unknown(call);
        };
    }

    private boolean hasBasic(Call call) {
        if (!call.header("Authorization").startsWith("Basic ")
                || !call.form("client_secret").isEmpty()) {
            return false;
        }
        String[] pair = new String(
                        Base64.getDecoder().decode(call.header("Authorization").substring(6)), UTF_8)
                .split(":", 2);
        return isClient(URLDecoder.decode(pair[0], UTF_8), URLDecoder.decode(pair[1], UTF_8));
    }

    private Reply me(Call call, Person person) {
        boolean tells = person.verified() && call.query("user.fields").contains("confirmed_email");
        return Reply.ok(
                "data",
                about(
                        "id",
                        "14" + person.number(),
                        "name",
                        person.name(),
                        "username",
                        "x_" + person.number(),
                        "confirmed_email",
                        tells ? person.email() : null));
    }
}
