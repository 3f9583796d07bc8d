package dev.genkan.session;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.genkan.secret.Secrets;
import java.text.ParseException;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import javax.crypto.SecretKey;

/** Writes and reads the JWT of a session. */
final class SessionTokens {
    private static final JOSEObjectType TYPE = new JOSEObjectType("genkan-session+jwt");
    private static final String AUDIENCE = "genkan";

    private final SecretKey key;
    private final Clock clock;

    record Claims(String userId, String sessionId, Instant issuedAt, Instant expiresAt) {}

    SessionTokens(Secrets secrets, Clock clock) {
        this.key = secrets.key("session");
        this.clock = clock;
    }

    @SuppressWarnings("JavaUtilDate") // Nimbus takes nothing else.
    String write(Claims claims) {
        SignedJWT jwt = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.HS256).type(TYPE).build(),
                new JWTClaimsSet.Builder()
                        .subject(claims.userId())
                        .audience(AUDIENCE)
                        .claim("sid", claims.sessionId())
                        .issueTime(Date.from(claims.issuedAt()))
                        .expirationTime(Date.from(claims.expiresAt()))
                        .build());
        try {
            jwt.sign(new MACSigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("A session token could not be signed", e);
        }
        return jwt.serialize();
    }

    /** The claims of a token that we signed as a session token and that has not expired. */
    Optional<Claims> read(String token) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            if (!JWSAlgorithm.HS256.equals(jwt.getHeader().getAlgorithm())
                    || !TYPE.equals(jwt.getHeader().getType())
                    || !jwt.verify(new MACVerifier(key))) {
                return Optional.empty();
            }
            JWTClaimsSet set = jwt.getJWTClaimsSet();
            Claims claims = new Claims(
                    set.getSubject(),
                    set.getStringClaim("sid"),
                    set.getIssueTime().toInstant(),
                    set.getExpirationTime().toInstant());
            boolean good = set.getAudience().equals(List.of(AUDIENCE))
                    && clock.instant().isBefore(claims.expiresAt());
            return good ? Optional.of(claims) : Optional.empty();
        } catch (ParseException | JOSEException | RuntimeException notAToken) {
            return Optional.empty();
        }
    }
}
