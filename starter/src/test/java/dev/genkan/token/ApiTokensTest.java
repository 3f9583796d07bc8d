package dev.genkan.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.account.Accounts;
import dev.genkan.role.Roles;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.example.host.Connections;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;

class ApiTokensTest {

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void isShownOnceStoredAsADigestAndWorksUntilRevoked(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        Answer made = user.post("/api/user/tokens", Map.of("name", "backup", "expiresInDays", 30))
                .expect(201);
        String secret = made.json().get("token").asString();
        Client program = server.guest().with("Authorization", "Bearer " + secret);

        assertThat(secret).matches("sak_[0-9a-f]{64}");
        assertThat(made.json().get("scope").asString()).isEqualTo("write");
        assertThat(server.bean(Database.class)
                        .sql("SELECT * FROM genkan_api_token WHERE id = ?")
                        .param(made.id())
                        .query()
                        .singleRow()
                        .toString())
                .contains(RandomTokens.digest(secret))
                .doesNotContain(secret);
        assertThat(user.get("/api/user/tokens").items("lastUsedAt")).containsExactly("null");
        assertThat(program.get("/api/visitor").json().get("name").asString()).isEqualTo(user.username());
        program.post("/api/echo", Map.of()).expect(200);
        Answer listed = user.get("/api/user/tokens");
        assertThat(listed.text()).doesNotContain(secret).contains("****" + secret.substring(64));
        assertThat(listed.items("lastUsedAt")).doesNotContain("null");

        server.newUser().delete("/api/user/tokens/" + made.id()).expect(404);
        user.delete("/api/user/tokens/" + made.id()).expect(204);
        assertThat(program.get("/api/visitor").expect(401).code()).isEqualTo("INVALID_TOKEN");
    }

    @Test
    void aReadTokenOnlyReads() {
        Client program = Visits.program(server, server.newUser(), "read");

        program.get("/api/user").expect(200);
        assertThat(program.post("/api/echo", Map.of()).expect(403).code()).isEqualTo("READ_ONLY_TOKEN");
    }

    @Test
    void cannotMintTokensOrChangeCredentials() {
        Client program = Visits.program(server, server.newUser(), "write");

        assertThat(List.of(
                        program.post("/api/user/tokens", Map.of("name", "more")),
                        program.post(
                                "/api/user/password",
                                Map.of("currentPassword", Server.PASSWORD, "newPassword", "Other-Harbour-43")),
                        program.delete("/api/user", Visits.confirmed(Map.of())),
                        program.post("/api/auth/refresh", Map.of())))
                .extracting(Answer::code)
                .containsOnly("SESSION_REQUIRED");
    }

    @Test
    void isNoSessionEvenWhenTheCacheKnowsIt() {
        String secret = server.newUser()
                .post("/api/user/tokens", Map.of("name", "x"))
                .json()
                .get("token")
                .asString();
        Visits.assertSignedIn(server.guest().with("Authorization", "Bearer " + secret));

        Visits.assertSignedOut(server.guest().with("Cookie", "genkan-session=" + secret));
        Visits.assertSignedOut(server.guest().with("X-Session-Token", secret));
    }

    @Test
    void hasTheRightsThatItsOwnerHasNowAndOutlivesSignOut() {
        Client user = server.newUser();
        Client program = Visits.program(server, user, "write");
        program.get("/api/reports").expect(403);

        server.bean(Roles.class).assign(user.id(), List.of("super-admin"));
        program.get("/api/reports").expect(200);
        server.bean(Roles.class).assign(user.id(), List.of());
        program.get("/api/reports").expect(403);

        user.post("/api/auth/logout", Map.of("everywhere", true)).expect(200);
        Visits.assertSignedIn(program);
        server.bean(Accounts.class).disable(user.id());
        Visits.assertSignedOut(program);
    }

    @Test
    void costsNoQueryOnceKnown() {
        Client program = Visits.program(server, server.newUser(), "read");
        Visits.assertSignedIn(program);

        assertThat(server.bean(Connections.class).takenDuring(() -> Visits.assertSignedIn(program)))
                .isZero();
    }

    @Test
    void expiresAndKeepsItsLastUseOverARestart() {
        try (Server own = Server.start(Host.class, List.of())) {
            Client user = own.admin();
            String secret = user.post("/api/user/tokens", Map.of("name", "short", "expiresInDays", 1))
                    .json()
                    .get("token")
                    .asString();
            Client program = own.guest().with("Authorization", "Bearer " + secret);
            Visits.assertSignedIn(program);
            own.restart();
            assertThat(user.get("/api/user/tokens").items("lastUsedAt"))
                    .hasSize(1)
                    .doesNotContain("null");
            Visits.assertSignedIn(program);

            own.clock().advance(Duration.ofDays(1));
            Visits.assertSignedOut(program);
            assertThat(user.get("/profile").html().select("#tokens li").text()).contains("Expired");
        }
    }

    @Test
    void refusesBadInputByField() {
        Client user = server.newUser();

        assertThat(Visits.errors(user.post("/api/user/tokens", Map.of("name", " ")), "name"))
                .containsExactly("This is required.");
        assertThat(Visits.errors(user.post("/api/user/tokens", Map.of("name", "x", "scope", "all")), "scope"))
                .containsExactly("This must be one of: read, write.");
        assertThat(Visits.errors(
                        user.post("/api/user/tokens", Map.of("name", "x", "expiresInDays", 0)), "expiresInDays"))
                .containsExactly("This must be 1 or more.");
    }
}
