package dev.genkan.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.MACSigner;
import dev.genkan.account.AccountClaimed;
import dev.genkan.registration.Admission;
import dev.genkan.role.Roles;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.text.ParseException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.example.supabase.SupabaseHost;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BearerTest {
    private final Scene scene = Scene.shared(Storage.SQLITE);
    private final StandIn supabase = scene.supabase();
    private final StandIn.User user = supabase.add();

    @ParameterizedTest
    @ValueSource(strings = {"ES256", "RS256", "HS256"})
    void aTokenIsItsUserWithLocalRightsAndSupabaseIsAskedOnce(String algorithm) {
        Client app = scene.bearer(supabase.token(user, JWSAlgorithm.parse(algorithm), claims -> {}));
        app.get("/api/admin/settings").expect(403);
        String id = scene.accountOf(user).id();
        scene.server().bean(Roles.class).assign(id, List.of("super-admin"));
        app.get("/api/admin/settings").expect(200);
        supabase.calls.clear();

        assertThat(me(app).get("provider").asString()).isEqualTo("supabase");
        app.patch("/api/user", Map.of("displayName", "From the app")).expect(200);
        assertThat(supabase.calls).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "iss, https://other.test/auth/v1",
        "iss,",
        "aud, other",
        "aud,",
        "role, anon",
        "role, service_role",
        "sub,",
        "exp,"
    })
    void everyClaimIsChecked(String claim, @Nullable String value) {
        assertRefusedUnasked(supabase.token(user, JWSAlgorithm.HS256, claims -> claims.put(claim, value)));
    }

    @Test
    void theProjectsKeysAnonymousUsersAndTokensOutsideTheirTimeAreRefused() {
        long now = scene.server().clock().instant().getEpochSecond();

        assertRefusedUnasked(StandIn.KEY);
        assertRefusedUnasked(supabase.token(user, JWSAlgorithm.HS256, claims -> {
            claims.keySet().retainAll(List.of("iat", "exp"));
            claims.putAll(Map.of("iss", "supabase", "role", "anon"));
        }));
        assertRefusedUnasked(supabase.token(user, JWSAlgorithm.ES256, claims -> claims.put("is_anonymous", true)));
        assertRefusedUnasked(supabase.token(user, JWSAlgorithm.ES256, claims -> claims.put("exp", now - 1)));
        assertRefusedUnasked(supabase.token(user, JWSAlgorithm.ES256, claims -> claims.put("nbf", now + 600)));
    }

    @Test
    void forgeriesAreRefused() throws JOSEException, ParseException {
        String real = supabase.token(user);
        Payload claims = JWSObject.parse(real).getPayload();
        for (byte[] key : List.of(
                StandIn.KEY.getBytes(UTF_8),
                supabase.ecKey.toPublicKey().getEncoded(),
                Base64.getDecoder().decode(StandIn.SECRET))) {
            JWSObject forged = new JWSObject(
                    new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("ec").build(), claims);
            forged.sign(new MACSigner(key));
            assertRefusedUnasked(forged.serialize());
        }
        assertRefusedUnasked(new Payload("{\"alg\":\"none\"}").toBase64URL() + "." + claims.toBase64URL() + ".");
        assertRefusedUnasked(supabase.token(supabase.add()).replaceFirst("\\..*\\.", "." + claims.toBase64URL() + "."));
    }

    @Test
    void aTokenCannotBeTradedForAnythingThatOutlivesIt() {
        String token = supabase.token(user);
        Client app = scene.bearer(token);
        assertSignedIn(app);

        for (String path :
                List.of("/api/user/tokens", "/api/user/password", "/api/auth/refresh", "/api/user/supabase")) {
            assertThat(app.post(path, Map.of("name", "x")).expect(403).code()).isEqualTo("SESSION_REQUIRED");
        }
        assertSignedOut(scene.server().guest().with("Cookie", "genkan-session=" + token));
        assertSignedOut(scene.server().guest().with("X-Session-Token", token));
        scene.server().clock().advance(Duration.ofHours(1));
        assertSignedOut(app);
    }

    @Test
    void aTokenObeysRegistrationAndOpensNoAccountByItsAddress() {
        StandIn.User namesake =
                supabase.add(requireNonNull(scene.local(Server.PASSWORD).email()), "x");
        assertThat(scene.bearer(supabase.token(namesake))
                        .get("/api/user")
                        .expect(409)
                        .code())
                .isEqualTo("SUPABASE_NOT_CONNECTED");

        scene.admit(Admission.CLOSED);
        assertThat(scene.bearer(supabase.token(user))
                        .get("/api/user")
                        .expect(403)
                        .code())
                .isEqualTo("REGISTRATION_CLOSED");
    }

    @OnBothDatabases
    void firstRequestsAtOnceMakeOneAccountEvenWithoutAnAddress(Storage storage) {
        Scene on = Scene.shared(storage);
        Client app = on.bearer(on.supabase().token(on.supabase().add("", "")));

        assertThat(Set.copyOf(Together.run(6, thread -> me(app).get("id")))).hasSize(1);
    }

    @Test
    void aBanOrSigningOutEverywhereHereCountsAtOnceAndAlsoForRefreshedTokens() {
        Client app = scene.bearer(supabase.token(user));
        String id = me(app).get("id").asString();
        long signedInAt = scene.server().clock().instant().getEpochSecond();

        scene.accounts().endSessions(id);
        assertSignedOut(app);
        scene.server().clock().advance(Duration.ofSeconds(2));
        assertSignedOut(scene.bearer(supabase.token(
                user, JWSAlgorithm.ES256, claims -> claims.put("amr", List.of(Map.of("timestamp", signedInAt))))));
        assertSignedIn(scene.bearer(supabase.token(user)));

        scene.accounts().disable(id);
        scene.server().clock().advance(Duration.ofSeconds(2));
        assertSignedOut(scene.bearer(supabase.token(user)));
    }

    @Test
    void aSignOutAtSupabaseIsSeen() {
        String token = supabase.token(user);
        supabase.endSessions(user);

        assertSignedOut(scene.bearer(token));
    }

    @Test
    void noSecondFactorIsSkippedEvenWhileSupabaseIsDown() {
        String id = me(scene.bearer(supabase.token(user))).get("id").asString();
        user.hasFactor = true;
        Client twoFactors = scene.bearer(supabase.token(user, JWSAlgorithm.ES256, claims -> claims.put("aal", "aal2")));

        assertSignedOut(scene.bearer(supabase.token(user)));
        supabase.fault = StandIn.Reply.HANG_UP;
        assertSignedOut(scene.bearer(supabase.token(user)));
        assertSignedIn(twoFactors);

        scene.server().bean(SupabaseHost.Step.class).enrol(id);
        assertSignedOut(twoFactors);
    }

    @Test
    void whileSupabaseIsDownKnownUsersGoOnAndNewOnesWait() {
        assertSignedIn(scene.bearer(supabase.token(user)));
        supabase.fault = StandIn.Reply.HANG_UP;

        assertSignedIn(scene.bearer(supabase.token(user)));
        assertSignedIn(scene.bearer(supabase.token(user, JWSAlgorithm.HS256, claims -> {})));
        scene.bearer(supabase.token(supabase.add())).get("/api/user").expect(503);
    }

    @Test
    void aConditionOnSigningInHoldsATokenToo() {
        assertSignedOut(scene.bearer(supabase.token(supabase.add("waiting@example.org", "x"))));
    }

    @Test
    void whoeverRegisteredAnAddressLosesTheAccountWhenItsOwnerClaimsIt() {
        Client app = scene.bearer(supabase.token(user));
        assertSignedIn(app);

        scene.server().bean(Links.class).accountClaimed(new AccountClaimed(scene.accountOf(user)));

        scene.bearer(supabase.token(user)).get("/api/user").expect(409);
        scene.attempt(user.email, user.password).expect(409);
    }

    private void assertRefusedUnasked(String token) {
        assertThat(scene.bearer(token).get("/api/user").expect(401).code()).isEqualTo("INVALID_TOKEN");
        assertThat(supabase.calls).doesNotContain("GET /user");
    }
}
