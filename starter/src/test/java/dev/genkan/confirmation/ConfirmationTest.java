package dev.genkan.confirmation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;

class ConfirmationTest {

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void theAnnotationReadsThePasswordAndLeavesTheBodyToTheController() {
        Client admin = server.admin();

        assertThat(admin.post("/api/reports/purge", Map.of("what", "old"))
                        .expect(403)
                        .code())
                .isEqualTo("CONFIRMATION_REQUIRED");
        assertThat(admin.post("/api/reports/purge", Map.of("confirmPassword", "wrong"))
                        .expect(403)
                        .code())
                .isEqualTo("INVALID_PASSWORD");
        admin.post("/api/reports/purge", "{").expect(400);
        assertThat(admin.post("/api/reports/purge", Visits.confirmed(Map.of("what", "old")))
                        .expect(200)
                        .text())
                .contains("old");
        admin.form("/reports/purge", "what", "old", "confirmPassword", Server.PASSWORD)
                .expect(200);
    }

    @Test
    void thePasswordDoesNotCountInTheAddressOrFromSomeoneWhoIsNoAdmin() {
        server.admin()
                .form("/reports/purge?confirmPassword=" + Server.PASSWORD, "what", "old")
                .expect(403);
        assertThat(server.newUser()
                        .post("/api/reports/purge", Visits.confirmed(Map.of()))
                        .code())
                .isEqualTo("FORBIDDEN");
        server.guest().post("/api/reports/purge", Visits.confirmed(Map.of())).expect(401);
    }

    @Test
    void onlyWrongPasswordsAddUpAndAnAccountWithoutOneNeedsAFreshSignIn() {
        try (Server own = Server.start(
                Host.class, List.of("genkan.rate-limit.enabled=true", "genkan.rate-limit.presets.auth=2"))) {
            Client admin = own.admin();
            IntFunction<Integer> right = n -> admin.post("/api/reports/purge", Visits.confirmed(Map.of("what", n)))
                    .status();
            IntFunction<Integer> wrong = n -> admin.post("/api/reports/purge", Map.of("confirmPassword", "no" + n))
                    .status();
            assertThat(IntStream.range(0, 4).mapToObj(right)).containsOnly(200);
            assertThat(IntStream.range(0, 3).mapToObj(wrong)).containsExactly(403, 403, 429);

            own.bean(Database.class).update("UPDATE genkan_user SET password_hash = NULL");
            admin.post("/api/reports/purge", Map.of("what", "old")).expect(200);
            assertThat(Visits.program(own, admin, "write")
                            .post("/api/reports/purge", Map.of())
                            .code())
                    .isEqualTo("FRESH_SIGN_IN_REQUIRED");
            own.clock().advance(Duration.ofMinutes(11));
            assertThat(admin.post("/api/reports/purge", Map.of()).code()).isEqualTo("FRESH_SIGN_IN_REQUIRED");
        }
    }
}
