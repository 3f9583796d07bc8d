package dev.genkan.oauth.standin;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

public final class GitHubStandIn extends StandIn {
    public GitHubStandIn() {
        super("github");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/login/oauth/authorize" -> {
                demandStandard(call, "read:user", "user:email");
                demandPkce(call, true);
                yield consent(
                        call,
                        "iss=https%3A%2F%2Fgithub.com%2Flogin%2Foauth&code=",
                        "error=access_denied&error_description=Denied&");
            }
            case "POST /login/login/oauth/access_token" ->
                hasSecretInBody(call)
                        ? redeem(call)
                                .map(consent -> tokens(call, consent))
                                .orElse(Reply.ok("error", "bad_verification_code"))
                        : Reply.ok("error", "incorrect_client_credentials");
            case "GET /api/user" ->
                api(
                        call,
                        person -> Reply.json(
                                200,
                                about(
                                        "id",
                                        person.number(),
                                        "login",
                                        "octo" + person.number(),
                                        "name",
                                        person.name(),
                                        "email",
                                        null)));
            case "GET /api/user/emails" -> api(call, GitHubStandIn::addresses);
            default -> unknown(call);
        };
    }

    private Reply tokens(Call call, Consent consent) {
        String token = token(consent.person());
        return call.header("Accept").contains("application/json")
                ? Reply.ok("access_token", token, "token_type", "bearer", "scope", "read:user,user:email")
                : new Reply(200, Map.of("Content-Type", "application/x-www-form-urlencoded"), "access_token=" + token);
    }

    private Reply api(Call call, Function<Person, Reply> reply) {
        demand(!call.header("User-Agent").isEmpty(), "a User-Agent");
        return holder(call.bearer()).map(reply).orElse(Reply.error(401, "message", "Bad credentials"));
    }

    private static Reply addresses(Person person) {
        if (person.email() == null) {
            return Reply.error(404, "message", "Not Found");
        }
        return Reply.json(
                200,
                List.of(
                        Reply.object("email", "old@example.org", "primary", false, "verified", true),
                        Reply.object("email", person.email(), "primary", true, "verified", person.verified())));
    }
}
