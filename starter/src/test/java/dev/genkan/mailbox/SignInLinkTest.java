package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.signIn;
import static org.example.host.Visits.signedIn;

import dev.genkan.account.Accounts;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import dev.genkan.token.ApiTokens;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.example.host.App;
import org.junit.jupiter.api.Test;

class SignInLinkTest {
    private final Server server = Mailed.on(Storage.SQLITE);

    @Test
    void onlyAPostSignsInAndLeadsOn() {
        Client user = Mailed.verifiedUser(server);
        Client guest = server.guest();
        guest.form("/auth/email", "email", user.email(), "callbackUrl", "/inner?a=b c")
                .expect(303);
        ReceivedMail mail = INBOX.next(user.email(), "Sign in");

        guest.get(Mailed.scan(server, mail)).expect(200);
        assertSignedOut(guest);
        guest.with("Sec-Fetch-Site", "cross-site")
                .form("/auth/link", "token", mail.token())
                .expect(403);

        assertThat(guest.form("/auth/link", "token", mail.token()).header("Location"))
                .isEqualTo("/inner?a=b%20c");
        assertThat(me(guest).get("provider").asString()).isEqualTo("email");
        assertSignedIn(user);
        signedIn(server, user);
    }

    @Test
    void itLeadsToNoOtherSite() {
        Client user = server.newUser();
        server.guest()
                .form("/auth/email", "email", user.email(), "callbackUrl", "//other.example")
                .expect(303);

        Answer answer = server.guest()
                .form("/auth/link", "token", INBOX.next(user.email(), "Sign in").token());

        assertThat(answer.header("Location")).isEqualTo("/");
    }

    @OnBothDatabases
    void ofManyAtOnceOneGetsIn(Storage storage) {
        Server site = Mailed.on(storage);
        String token = Mailed.signInMail(site.guest(), Mailed.verifiedUser(site).email())
                .token();

        assertThat(Together.run(4, index -> open(site.guest(), token).status()))
                .containsExactlyInAnyOrder(200, 400, 400, 400);
    }

    @Test
    void aTokenServesOnlyItsOwnPurpose() {
        Client user = server.newUser();

        open(server.guest(), INBOX.next(user.email(), "Verify").token()).expect(400);
        open(server.guest(), Mailed.resetMail(server.guest(), user.email()).token())
                .expect(400);
        open(server.guest(), "").expect(400);
    }

    @Test
    void aSecondFactorIsStillAskedFor() {
        Client user = Mailed.verifiedUser(server);
        App app = App.setUp(server, user);
        Client guest = server.guest();
        guest.form("/auth/email", "email", user.email(), "callbackUrl", "/inner")
                .expect(303);

        Answer answer = guest.form(
                "/auth/link", "token", INBOX.next(user.email(), "Sign in").token());

        assertThat(answer.header("Location")).startsWith("/auth/second-step");
        App.give(guest, app.wrongCode()).expect(401);
        assertSignedOut(guest);
        assertThat(guest.form("/auth/second-step", "code", app.code(1)).header("Location"))
                .isEqualTo("/inner");
        assertThat(me(guest).get("provider").asString()).isEqualTo("email");
    }

    @OnBothDatabases
    void itTakesAnUnverifiedAccountFromWhoeverRegisteredIt(Storage storage) {
        Server site = Mailed.on(storage);
        Client squatter = site.newUser();
        Client program = program(site, squatter, "write");
        assertSignedIn(program);
        Client owner = site.guest();

        open(owner, Mailed.signInMail(owner, squatter.email()).token()).expect(200);

        assertSignedIn(owner);
        assertSignedOut(squatter);
        assertSignedOut(program);
        signIn(site.guest(), squatter.username(), Server.PASSWORD).expect(401);
        assertThat(Mailed.isVerified(site, squatter)).isTrue();
    }

    @Test
    void requestsUnderWayLeaveNoCredentialInAClaimedAccount() {
        Server site = Mailed.on(Storage.POSTGRESQL);
        Database database = site.bean(Database.class);
        Client squatter = site.newUser();
        Map<String, String> body =
                Map.of("name", "late", "currentPassword", Server.PASSWORD, "newPassword", Mailed.NEW_PASSWORD);

        List<CompletableFuture<Answer>> late = database.write(() -> {
            site.bean(Accounts.class).claim(squatter.id());
            List<CompletableFuture<Answer>> started = Stream.of("/api/user/tokens", "/api/user/password")
                    .map(path -> CompletableFuture.supplyAsync(
                            () -> squatter.post(path, body), job -> new Thread(job).start()))
                    .toList();
            await().until(() -> database.sql("SELECT count(*) FROM pg_locks WHERE NOT granted")
                            .query(Long.class)
                            .single()
                    >= 2);
            return started;
        });

        assertThat(late).map(answer -> answer.join().status()).containsExactly(401, 401);
        assertThat(site.bean(ApiTokens.class).of(squatter.id())).isEmpty();
        assertThat(site.bean(Accounts.class).get(squatter.id()).hasPassword()).isFalse();
    }

    @Test
    void whoeverIsSignedInToTheAccountLosesNothing() {
        Client user = server.newUser();
        Client program = program(server, user, "write");

        open(user, Mailed.signInMail(user, user.email()).token()).expect(200);

        assertThat(Mailed.isVerified(server, user)).isTrue();
        assertSignedIn(program);
        signedIn(server, user);
    }

    private static Answer open(Client client, String token) {
        return client.post("/api/auth/link", Map.of("token", token));
    }
}
