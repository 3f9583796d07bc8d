package dev.genkan.oauth.standin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;

/** Signs ID tokens. */
final class Signer {
    private static final RSAKey PUBLISHED = generate();
    private static final RSAKey OTHER = generate();

    private Signer() {}

    static Reply keys() {
        return Reply.json(200, new JWKSet(PUBLISHED).toJSONObject());
    }

    static Reply tokens(String accessToken, StandIn.Consent consent, Map<String, Object> claims, boolean genuine) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all =
                Reply.object("aud", StandIn.CLIENT_ID, "nonce", consent.nonce(), "iat", now - 600, "exp", now + 3600);
        all.putAll(claims);
        all.values().removeIf(Objects::isNull);
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("k1").build(), new Payload(all));
        try {
            token.sign(new RSASSASigner(genuine ? PUBLISHED : OTHER));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return Reply.ok(
                "access_token", accessToken, "token_type", "Bearer", "expires_in", 3599, "id_token", token.serialize());
    }

    private static RSAKey generate() {
        try {
            return new RSAKeyGenerator(2048).keyID("k1").generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
