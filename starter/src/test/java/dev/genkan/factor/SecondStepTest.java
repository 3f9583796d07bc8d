package dev.genkan.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.App.give;
import static org.example.host.App.halfway;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.setCookie;
import static org.example.host.Visits.signIn;
import static org.example.host.Visits.signedIn;

import dev.genkan.account.Account;
import dev.genkan.account.AccountRescued;
import dev.genkan.account.Accounts;
import dev.genkan.account.SecurityChanged;
import dev.genkan.language.Language;
import dev.genkan.language.Texts;
import dev.genkan.recovery.ResetLinks;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.example.host.App;
import org.example.host.Events;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SecondStepTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void aPasswordAloneOpensNothing() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        Client device = server.guest();

        Answer held = signIn(device, user.username(), Server.PASSWORD).expect(401);

        assertThat(held.json().get("methods").toString()).isEqualTo("[\"totp\",\"recoveryCode\"]");
        assertThat(setCookie(held, "genkan-second-step")).contains("HttpOnly", "SameSite=Lax");
        assertThat(device.cookie("genkan-device"))
                .as("the owner's browser is not slowed by others' guesses")
                .isNotEmpty();
        assertSignedOut(device);
        assertSignedOut(server.guest().with("X-Session-Token", device.cookie("genkan-second-step")));
        assertThat(give(server.guest(), app.code(1)).expect(401).code()).isEqualTo("SECOND_STEP_EXPIRED");
        assertThat(signIn(server.guest(), user.username(), "Wrong-Harbour-41").code())
                .isEqualTo("GENERIC_ERROR");
        give(device.with("Origin", "https://elsewhere.example"), app.code(1)).expect(403);
        give(device, "").expect(400);

        Client copy = device.copy();
        give(device, app.code(1)).expect(200);
        assertThat(me(device).get("provider").asString()).isEqualTo("credentials");
        assertThat(give(copy, app.recoveryCodes().get(0)).code()).isEqualTo("SECOND_STEP_EXPIRED");
        assertThat(codesLeft(user)).isEqualTo(10);
    }

    @Test
    void theFormKeepsWhereToGoAndWhetherToRemember() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        Client device = server.guest();
        assertThat(device.get("/auth/second-step").header("Location")).isEqualTo("/login");

        Answer held = device.form(
                "/fr/login",
                "login",
                user.username(),
                "password",
                Server.PASSWORD,
                "rememberMe",
                "true",
                "callbackUrl",
                "/inner?a=b");
        assertThat(held.expect(303).header("Location")).startsWith("/fr/auth/second-step");
        assertThat(device.form("/auth/second-step", "code", app.wrongCode())
                        .expect(401)
                        .html()
                        .select(".errors")
                        .text())
                .isEqualTo("This code is wrong, or it has been used.");

        Answer done = device.form("/auth/second-step", "code", app.code(1)).expect(303);
        assertThat(done.header("Location")).isEqualTo("/inner?a=b");
        assertThat(setCookie(done, "genkan-session")).anyMatch(part -> part.startsWith("Max-Age="));
    }

    @Test
    void theFactorIsStillAskedAfterAPasswordReset() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        Client before = halfway(server, user);
        String link = server.bean(ResetLinks.class).issue(account(user), Duration.ofHours(1));
        Client device = server.guest();

        device.post("/api/auth/reset", Map.of("token", link.replaceFirst(".*=", ""), "password", "Other-Harbour-43"))
                .expect(204);

        assertSignedOut(device);
        assertThat(give(before, app.code(1)).code()).isEqualTo("SECOND_STEP_EXPIRED");
        assertThat(signIn(device, user.username(), "Other-Harbour-43").code()).isEqualTo("SECOND_FACTOR_REQUIRED");
        assertSignedOut(device);
        give(device, app.code(1)).expect(200);
    }

    @Test
    void aBanBetweenTheStepsCounts() {
        Client user = server.newUser();
        App app = App.setUp(server, user);
        Client device = halfway(server, user);

        server.bean(Accounts.class).disable(user.id());

        give(device, app.code(1)).expect(401);
        assertThat(signIn(device, user.username(), Server.PASSWORD).code()).isEqualTo("GENERIC_ERROR");
    }

    @OnBothDatabases
    void aRecoveryCodeWorksOnceEvenForManyAtOnce(Storage storage) {
        Server site = Server.shared(Host.class, storage);
        Client user = site.newUser();
        List<String> codes = App.setUp(site, user).recoveryCodes();
        List<Client> devices =
                Stream.generate(() -> halfway(site, user)).limit(4).toList();

        assertThat(Together.run(
                        4, index -> give(devices.get(index), codes.get(0)).status()))
                .containsExactlyInAnyOrder(200, 401, 401, 401);

        Client one = halfway(site, user);
        List<Client> tabs = List.of(one.copy(), one.copy());
        assertThat(Together.run(
                        2, index -> give(tabs.get(index), codes.get(1 + index)).status()))
                .containsExactlyInAnyOrder(200, 401);
        assertThat(codesLeft(user)).isEqualTo(8);
    }

    @Test
    void recoveryCodesAreHashedForgivingAndRenewable() {
        Client user = server.newUser();
        assertThat(user.post("/api/user/recovery-codes", confirmed(Map.of()))
                        .expect(409)
                        .code())
                .isEqualTo("NO_SECOND_FACTOR");
        List<String> old = App.setUp(server, user).recoveryCodes();
        assertThat(old)
                .hasSize(10)
                .doesNotHaveDuplicates()
                .allMatch(code -> code.matches("([a-z2-7]{4}-){5}[a-z2-7]{4}"));
        assertThat(rows(server, "genkan_recovery_code", user).toString())
                .doesNotContain(old.get(0), old.get(0).replace("-", ""));
        assertThat(user.get("/profile").text()).contains("10 codes left").doesNotContain(old);

        give(
                        halfway(server, user),
                        old.get(0).replace('o', '0').replace('-', ' ').toUpperCase(Locale.ROOT))
                .expect(200);
        give(
                        halfway(server, user),
                        App.setUp(server, server.newUser()).recoveryCodes().get(0))
                .expect(401);

        JsonNode renewed = user.post("/api/user/recovery-codes", confirmed(Map.of()))
                .expect(201)
                .json();
        give(halfway(server, user), old.get(1)).expect(401);
        give(halfway(server, user), renewed.at("/recoveryCodes/0").asString()).expect(200);
    }

    @Test
    void theFirstFactorEndsTheOtherSessions() {
        Client user = server.newUser();
        Client other = signedIn(server, user);

        App.setUp(server, user);

        assertSignedIn(user);
        assertSignedOut(other);
    }

    @Test
    void everyChangeNeedsThePasswordAndASession() {
        Client user = server.newUser();
        App.setUp(server, user);
        Client program = program(server, user, "write");
        List<BiFunction<Client, Object, Answer>> changes = List.of(
                (client, body) -> client.post("/api/user/totp/setup", body),
                (client, body) -> client.delete("/api/user/totp", body),
                (client, body) -> client.post("/api/user/recovery-codes", body),
                (client, body) -> client.post("/api/user/passkeys/options", body),
                (client, body) -> client.delete("/api/user/passkeys/1", body));

        for (var change : changes) {
            assertThat(change.apply(user, Map.of()).expect(403).code()).isEqualTo("CONFIRMATION_REQUIRED");
            assertThat(change.apply(user, Map.of("confirmPassword", "no")).code())
                    .isEqualTo("INVALID_PASSWORD");
            assertThat(change.apply(program, confirmed(Map.of())).expect(403).code())
                    .isEqualTo("SESSION_REQUIRED");
            change.apply(server.guest(), confirmed(Map.of())).expect(401);
        }
        program.form("/profile/totp/delete", "confirmPassword", Server.PASSWORD).expect(403);
        assertThat(codesLeft(user)).isEqualTo(10);
    }

    @Test
    void changesAreAuditedAndAnnounced() {
        Client user = server.newUser();

        List<SecurityChanged> events = server.bean(Events.class).during(SecurityChanged.class, () -> {
            App app = App.setUp(server, user);
            give(halfway(server, user), app.wrongCode()).expect(401);
            give(halfway(server, user), app.recoveryCodes().get(0)).expect(200);
            user.post("/api/user/recovery-codes", confirmed(Map.of())).expect(201);
            user.delete("/api/user/totp", confirmed(Map.of())).expect(204);
        });

        assertThat(events)
                .extracting(event -> server.bean(Texts.class).get(Language.ENGLISH, event.what()))
                .containsExactly(
                        "An authenticator app was set up.",
                        "A recovery code was used to sign in.",
                        "New recovery codes were made.",
                        "The authenticator app was removed.");
        Answer log = server.admin().get("/api/admin/audit?search=" + user.username());
        assertThat(log.items("action"))
                .containsSubsequence(
                        "totp.removed", "recoveryCodes.renewed", "recoveryCodes.used", "signInRefused", "totp.added");
        assertThat(log.items("detail")).contains("INVALID_CODE");
        assertThat(codesLeft(user)).isZero();
        signedIn(server, user);
    }

    @OnBothDatabases
    void rescueAndDeletionLeaveNoRows(Storage storage) {
        Server site = Server.shared(Host.class, storage);
        Client rescued = site.newUser();
        Client leaving = site.newUser();
        App.setUp(site, rescued);
        App.setUp(site, leaving);

        site.bean(Events.class)
                .publish(new AccountRescued(site.bean(Accounts.class).get(rescued.id())));
        leaving.delete("/api/user", confirmed(Map.of())).expect(204);

        signedIn(site, rescued);
        for (String table : List.of("genkan_totp", "genkan_recovery_code")) {
            assertThat(rows(site, table, rescued)).isEmpty();
            assertThat(rows(site, table, leaving)).isEmpty();
        }
    }

    private Account account(Client user) {
        return server.bean(Accounts.class).get(user.id());
    }

    private static int codesLeft(Client user) {
        return user.get("/api/user/factors").json().get("recoveryCodesLeft").asInt();
    }

    private static List<?> rows(Server site, String table, Client user) {
        return site.bean(Database.class)
                .sql("SELECT * FROM " + table + " WHERE user_id = ?")
                .param(user.id())
                .query()
                .listOfRows();
    }
}
