package dev.genkan.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.crypto.factories.DefaultJWSVerifierFactory;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.genkan.problem.Refusal;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.security.Key;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads Supabase's access tokens and checks their signatures. */
final class AccessTokens {
    private static final String AUTHENTICATED = "authenticated";
    private static final Duration KEYS_LIFE = Duration.ofMinutes(10);

    private final Project project;
    private final SupabaseApi api;
    private final Clock clock;
    private final Supplier<JWSKeySelector<SecurityContext>> publicKeys = SingletonSupplier.of(this::keySelector);

    /** What a token claims; its signature is not checked yet. */
    record Token(SignedJWT jwt, String subject, boolean twoFactors, Instant signedInAt, Instant expiresAt) {
        /** Whether its session began with a link or code that Supabase sent. */
        boolean cameByLink() {
            return JsonMapper.shared()
                    .readTree(jwt.getPayload().toBytes())
                    .path("amr")
                    .findValuesAsString("method")
                    .stream()
                    .anyMatch(Set.of("otp", "recovery")::contains);
        }
    }

    enum Signature {
        GOOD,
        BAD,
        /** The key is not to be had. */
        UNKNOWN
    }

    AccessTokens(Project project, SupabaseApi api, Clock clock) {
        this.project = project;
        this.api = api;
        this.clock = clock;
    }

    /** Empty unless it claims to be a live token of one of the project's users. The anon key is none. */
    Optional<Token> read(String text) {
        try {
            SignedJWT jwt = SignedJWT.parse(text);
            JWTClaimsSet claims = jwt.getJWTClaimsSet();
            if (!text.matches("[\\w.-]+") || !isOfAUser(claims) || !isLive(claims)) {
                return Optional.empty();
            }
            return Optional.of(new Token(
                    jwt,
                    claims.getSubject(),
                    "aal2".equals(claims.getClaim("aal")),
                    signedInAt(jwt),
                    claims.getExpirationTime().toInstant()));
        } catch (ParseException | RuntimeException notAToken) {
            return Optional.empty();
        }
    }

    /** The algorithm picks between two sets of keys, so that a public key can never serve as the secret. */
    Signature check(Token token) {
        SignedJWT jwt = token.jwt();
        String secret = project.settings().jwtSecret();
        try {
            if (JWSAlgorithm.HS256.equals(jwt.getHeader().getAlgorithm())) {
                if (secret.isEmpty()) {
                    return Signature.UNKNOWN;
                }
                return jwt.verify(new MACVerifier(secret.getBytes(UTF_8))) ? Signature.GOOD : Signature.BAD;
            }
            for (Key key : publicKeys.get().selectJWSKeys(jwt.getHeader(), null)) {
                if (jwt.verify(new DefaultJWSVerifierFactory().createJWSVerifier(jwt.getHeader(), key))) {
                    return Signature.GOOD;
                }
            }
            return Signature.BAD;
        } catch (KeySourceException e) {
            return Signature.UNKNOWN;
        } catch (JOSEException e) {
            return Signature.BAD;
        }
    }

    private boolean isOfAUser(JWTClaimsSet claims) {
        return project.issuer().equals(claims.getIssuer())
                && claims.getAudience().contains(AUTHENTICATED)
                && AUTHENTICATED.equals(claims.getClaim("role"))
                && !Boolean.TRUE.equals(claims.getClaim("is_anonymous"))
                && requireNonNullElse(claims.getSubject(), "").matches("[\\w-]{1,100}");
    }

    private boolean isLive(JWTClaimsSet claims) {
        Instant now = clock.instant();
        return claims.getExpirationTime() != null
                && now.isBefore(claims.getExpirationTime().toInstant())
                && (claims.getNotBeforeTime() == null
                        || !now.isBefore(claims.getNotBeforeTime().toInstant()));
    }

    /** A refresh makes a new {@code iat}, but keeps the times in {@code amr}. */
    private static Instant signedInAt(SignedJWT jwt) {
        JsonNode claims = JsonMapper.shared().readTree(jwt.getPayload().toBytes());
        return Instant.ofEpochSecond(claims.path("amr").findValues("timestamp").stream()
                .mapToLong(JsonNode::asLong)
                .min()
                .orElse(claims.path("iat").asLong(0)));
    }

    private JWSKeySelector<SecurityContext> keySelector() {
        try {
            var keys = JWKSourceBuilder.create(URI.create(project.authUrl()).toURL(), unused -> fetchKeys())
                    .cache(KEYS_LIFE.toMillis(), project.settings().timeout().toMillis())
                    .refreshAheadCache(false)
                    .outageTolerant(KEYS_LIFE.multipliedBy(6).toMillis())
                    .build();
            return new JWSVerificationKeySelector<>(Set.of(JWSAlgorithm.ES256, JWSAlgorithm.RS256), keys);
        } catch (MalformedURLException e) {
            throw new IllegalStateException("The URL was checked at start-up", e);
        }
    }

    private Resource fetchKeys() throws IOException {
        try {
            return new Resource(api.keySet(), "application/json");
        } catch (Denial | Refusal e) {
            throw new IOException("Supabase's keys are not to be had", e);
        }
    }
}
