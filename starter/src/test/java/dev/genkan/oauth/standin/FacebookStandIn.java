package dev.genkan.oauth.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.example.host.Visits.token;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;

public final class FacebookStandIn extends StandIn {
    public FacebookStandIn() {
        super("facebook");
    }

    @Override
    Reply answer(Call call) {
        return switch (call.route()) {
            case "GET /login/v24.0/dialog/oauth" -> {
                demandStandard(call, "public_profile", "email");
                yield consent(call, "code=", "error=access_denied&error_code=200&error_reason=user_denied&");
            }
            case "POST /api/v24.0/oauth/access_token" ->
                redeem(call)
                        .filter(consent -> hasSecretInBody(call))
                        .map(consent -> Reply.ok(
                                "access_token", token(consent.person()), "token_type", "bearer", "expires_in", 5183000))
                        .orElse(error(100));
            case "GET /api/v24.0/me" ->
                holder(call.bearer()).map(person -> me(call, person)).orElse(error(190));
            default -> unknown(call);
        };
    }

    private Reply me(Call call, Person person) {
        HMac mac = new HMac(new SHA256Digest());
        mac.init(new KeyParameter(SECRET.getBytes(UTF_8)));
        mac.update(call.bearer().getBytes(UTF_8), 0, call.bearer().length());
        byte[] proof = new byte[mac.getMacSize()];
        mac.doFinal(proof, 0);
        demand(call.query("appsecret_proof").equals(HexFormat.of().formatHex(proof)), "appsecret_proof");
        Map<String, Object> user = about("id", "102" + person.number(), "name", person.name(), "email", person.email());
        user.keySet().retainAll(List.of(call.query("fields").split(",")));
        return Reply.json(200, user);
    }

    private static Reply error(int code) {
        return Reply.error(400, "error", Reply.object("message", "Refused", "type", "OAuthException", "code", code));
    }
}
