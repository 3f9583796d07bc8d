package dev.genkan.totp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.App.give;
import static org.example.host.App.halfway;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.signedIn;

import dev.genkan.secret.Secrets;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.example.host.App;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TotpTest {
    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(Host.class, List.of());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"59, 287082", "1111111109, 081804", "1234567890, 005924", "20000000000, 353130"})
    void theVectorsOfRfc6238HoldWithinOneStep(long seconds, String typed) {
        Seed seed = new Seed("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");
        int code = Seed.parseCode(typed).orElseThrow();

        for (int drift : List.of(-30, 0, 30)) {
            assertThat(seed.stepOf(code, Instant.ofEpochSecond(seconds + drift)))
                    .hasValue(seconds / 30);
        }
        assertThat(seed.stepOf(code, Instant.ofEpochSecond(seconds + 60))).isEmpty();
        assertThat(seed.stepOf(code, Instant.ofEpochSecond(seconds - 90))).isEmpty();
    }

    @Test
    void codesAndLabelsAreReadAsPeopleWriteThem() {
        assertThat(List.of("012 345", "٠١٢٣٤٥", "０１２３４５"))
                .allMatch(typed -> Seed.parseCode(typed).orElseThrow() == 12_345);
        assertThat(List.of("12345", "+12345", "1234567", ""))
                .allMatch(typed -> Seed.parseCode(typed).isEmpty());
        assertThat(new Seed("AAAA").uri("R&D: 1", "é"))
                .isEqualTo("otpauth://totp/R%26D%20%201:%C3%A9?secret=AAAA&issuer=R%26D%20%201");
    }

    @Test
    void anAppCountsOnlyOnceItHasShownACodeAndItsSeedIsNeverStoredBare() {
        Client user = server.newUser();
        JsonNode setup = user.post("/api/user/totp/setup", confirmed(Map.of())).json();
        String token = setup.get("token").asString();
        App app = new App(setup.get("secret").asString(), List.of(), server.clock());
        assertThat(stored("genkan_ticket")).contains(user.id()).doesNotContain(app.secret());

        assertThat(errors(user.post("/api/user/totp", Map.of("token", token, "code", app.wrongCode())), "code"))
                .hasSize(1);
        Map<String, String> right = Map.of("token", token, "code", app.code(0));
        assertThat(server.newUser().post("/api/user/totp", right).expect(400).code())
                .isEqualTo("TOTP_SETUP_EXPIRED");
        signedIn(server, user);

        user.post("/api/user/totp", right).expect(201);
        user.post("/api/user/totp", right).expect(400);
        assertThat(stored("genkan_totp")).contains(user.id()).doesNotContain(app.secret());
        give(halfway(server, user), requireNonNull(right.get("code"))).expect(401);
    }

    @Test
    void aNewAppReplacesTheOldAndKeepsTheRecoveryCodes() {
        Client user = server.newUser();
        App old = App.setUp(server, user);

        App next = App.setUp(server, user);

        assertThat(next.recoveryCodes()).isEmpty();
        give(halfway(server, user), old.code(1)).expect(401);
        give(halfway(server, user), next.code(1)).expect(200);
        give(halfway(server, user), old.recoveryCodes().get(0)).expect(200);
    }

    @OnBothDatabases
    void aCodeWorksOnceEvenForManyAtOnce(Storage storage) {
        Server site = Server.shared(Host.class, storage);
        Client user = site.newUser();
        String code = App.setUp(site, user).code(1);
        List<Client> devices =
                Stream.generate(() -> halfway(site, user)).limit(4).toList();

        assertThat(Together.run(4, index -> give(devices.get(index), code).status()))
                .containsExactlyInAnyOrder(200, 401, 401, 401);
    }

    @OnBothDatabases
    void guessesAtOnceShareTheAccountsFive(Storage storage) {
        Server site = Server.shared(Host.class, storage);
        Client user = site.newUser();
        App app = App.setUp(site, user);
        List<Client> devices =
                Stream.generate(() -> halfway(site, user)).limit(8).toList();

        assertThat(Together.run(
                        8, index -> give(devices.get(index), app.wrongCode()).status()))
                .containsExactlyInAnyOrder(401, 401, 401, 401, 401, 429, 429, 429);
        assertThat(give(halfway(site, user), app.code(1)).expect(429).code()).isEqualTo("TOO_MANY_CODES");
        give(halfway(site, user), app.recoveryCodes().get(0)).expect(200);
    }

    @Test
    void theWaitDoublesUntilARightCode() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        Client device = halfway(server, user);
        IntStream.range(0, 5).forEach(guess -> give(device, app.wrongCode()).expect(401));

        server.clock().advance(Duration.ofMinutes(1));
        give(device, app.wrongCode()).expect(401);
        assertThat(Integer.parseInt(give(device, app.code(0)).expect(429).header("Retry-After")))
                .isBetween(61, 120);
        server.clock().advance(Duration.ofMinutes(2));
        give(device, app.code(0)).expect(200);

        Client next = halfway(server, user);
        give(next, app.wrongCode()).expect(401);
        give(next, app.code(1)).expect(200);
    }

    @Test
    void aHalfDoneSignInLastsTenMinutes() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        Client device = halfway(server, user);

        server.clock().advance(Duration.ofMinutes(10));

        assertThat(give(device, app.code(0)).expect(401).code()).isEqualTo("SECOND_STEP_EXPIRED");
    }

    @Test
    void aSeedThatCannotBeReadOpensNothingButRecoveryCodesDo() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        String underAnotherKey = server.bean(Secrets.class).encrypt("other", app.secret());
        server.bean(Database.class)
                .update("UPDATE genkan_totp SET seed = ? WHERE user_id = ?", underAnotherKey, user.id());

        give(halfway(server, user), app.code(1)).expect(401);
        give(halfway(server, user), app.recoveryCodes().get(0)).expect(200);
    }

    private static String stored(String table) {
        return server.bean(Database.class)
                .sql("SELECT * FROM " + table)
                .query()
                .listOfRows()
                .toString();
    }
}
