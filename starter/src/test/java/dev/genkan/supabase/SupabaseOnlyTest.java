package dev.genkan.supabase;

import static dev.genkan.testsupport.Server.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;

import com.nimbusds.jose.JWSAlgorithm;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.example.supabase.SupabaseOnlyHost;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The back end {@code supabase}, without the shared secret and with rate limits. */
class SupabaseOnlyTest {
    private static final Scene SCENE = Scene.start(
            SupabaseOnlyHost.class, Storage.SQLITE, "GENKAN_SUPABASE_BACKEND=local", "genkan.rate-limit.enabled=true");

    private final StandIn supabase = SCENE.reset().supabase();

    @BeforeEach
    void refillTheLimits() {
        SCENE.server().clock().advance(Duration.ofMinutes(2));
    }

    @AfterAll
    static void stop() {
        SCENE.close();
    }

    @Test
    void onlyAdministratorsUseLocalPasswordsAndTheyNeedNoSupabase() {
        supabase.fault = StandIn.Reply.HANG_UP;

        SCENE.attempt("root", PASSWORD).expect(200);
        assertThat(SCENE.attempt(SCENE.local(PASSWORD).username(), PASSWORD)
                        .expect(401)
                        .code())
                .isEqualTo("GENERIC_ERROR");
        assertThat(supabase.calls).isEmpty();
    }

    @Test
    void withoutTheSecretOnlySupabaseCanVouchForAnHs256Token() {
        StandIn.User user = supabase.add();
        String token = supabase.token(user, JWSAlgorithm.HS256, claims -> {});
        assertSignedIn(SCENE.bearer(token));
        String forged = token.replaceFirst("[^.]+$", "A".repeat(43));
        assertSignedOut(SCENE.bearer(forged));

        supabase.fault = StandIn.Reply.HANG_UP;
        SCENE.bearer(forged).get("/api/user").expect(503);
    }

    @Test
    void oneClientCannotUseUpTheAllowanceAtSupabase() {
        String forged =
                supabase.token(supabase.add(), JWSAlgorithm.HS256, claims -> {}).replaceFirst("[^.]+$", "A".repeat(43));
        Client device = SCENE.signedIn(supabase.add());

        assertThat(Stream.generate(() -> SCENE.bearer(forged).get("/api/user").status())
                        .limit(125)
                        .toList())
                .contains(429);
        assertThat(Stream.generate(
                                () -> device.post("/api/auth/refresh", Map.of()).status())
                        .limit(25)
                        .toList())
                .contains(429);
    }
}
