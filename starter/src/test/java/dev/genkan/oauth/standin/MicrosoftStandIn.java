package dev.genkan.oauth.standin;

import static org.example.host.Visits.token;

import java.util.List;
import java.util.Map;
import java.util.UUID;

public final class MicrosoftStandIn extends StandIn {
    public static final String COMPANY = "11111111-2222-3333-4444-555555555555";
    public static final String PERSONAL = "9188040d-6c67-4c5b-b112-36a304b66dad";

    public MicrosoftStandIn() {
        super("microsoft");
    }

    public String issuer(String tenant) {
        return url("/login/" + tenant + "/v2.0");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()
                .replaceFirst("/login/(common|organizations|consumers|" + COMPANY + ")/", "/tenant/")) {
            case "GET /tenant/oauth2/v2.0/authorize" -> {
                demandStandard(call, "openid", "profile", "email");
                demandPkce(call, true);
                yield consent(call);
            }
            case "POST /tenant/oauth2/v2.0/token" ->
                hasSecretInBody(call)
                        ? redeem(call)
                                .map(this::tokens)
                                .orElse(Reply.error(400, "error", "invalid_grant", "error_codes", List.of(70008)))
                        : Reply.error(
                                401,
                                "error",
                                "invalid_client",
                                "error_description",
                                "AADSTS7000215: Invalid secret " + call.form("client_secret"));
            case "GET /tenant/discovery/v2.0/keys" -> Signer.keys();
            default -> unknown(call);
        };
    }

    private Reply tokens(Consent consent) {
        Person person = consent.person();
        /* A new sub each time, as under a new app registration. */
        Map<String, Object> claims = about(
                "iss",
                issuer(COMPANY),
                "tid",
                COMPANY,
                "oid",
                "oid-" + person.number(),
                "sub",
                UUID.randomUUID().toString(),
                "name",
                person.name(),
                "email",
                person.email(),
                "xms_edov",
                person.verified() ? "1" : null);
        return Signer.tokens(token(person), consent, claims, honoursTokens());
    }
}
