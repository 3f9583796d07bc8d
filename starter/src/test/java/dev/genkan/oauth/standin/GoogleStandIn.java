package dev.genkan.oauth.standin;

import static org.example.host.Visits.token;

import java.util.Map;

public final class GoogleStandIn extends StandIn {
    public GoogleStandIn() {
        super("google");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/o/oauth2/v2/auth" -> {
                demandStandard(call, "openid", "profile", "email");
                demandPkce(call, true);
                yield consent(call);
            }
            case "POST /api/token" ->
                hasSecretInBody(call)
                        ? redeem(call).map(this::tokens).orElse(Reply.error(400, "error", "invalid_grant"))
                        : Reply.error(401, "error", "invalid_client");
            case "GET /api/oauth2/v3/certs" -> Signer.keys();
            default -> unknown(call);
        };
    }

    private Reply tokens(Consent consent) {
        Person person = consent.person();
        Map<String, Object> claims = about(
                "iss",
                "https://accounts.google.com",
                "sub",
                "10800000000" + person.number(),
                "name",
                person.name(),
                "email",
                person.email(),
                "email_verified",
                person.verified());
        return Signer.tokens(token(person), consent, claims, honoursTokens());
    }
}
