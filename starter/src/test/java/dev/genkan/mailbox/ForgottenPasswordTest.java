package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static dev.genkan.mailbox.Mailed.NEW_PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.register;
import static org.example.host.Visits.signIn;

import dev.genkan.account.AccountClaimed;
import dev.genkan.account.Accounts;
import dev.genkan.language.Language;
import dev.genkan.recovery.ResetLinks;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.example.host.Events;
import org.junit.jupiter.api.Test;

class ForgottenPasswordTest {
    private final Server server = Mailed.on(Storage.SQLITE);

    @OnBothDatabases
    void scannersDoNotSpendTheLinkAndOnlyOneSubmissionDoes(Storage storage) {
        Server site = Mailed.on(storage);
        Client user = Mailed.verifiedUser(site);
        Client program = program(site, user, "read");
        ReceivedMail mail = Mailed.resetMail(site.guest(), user.email());
        assertThat(mail.text()).contains(mail.link());

        Mailed.scan(site, mail);
        site.guest()
                .form("/auth/reset", "token", mail.token(), "password", NEW_PASSWORD)
                .expect(303);

        site.guest()
                .form("/auth/reset", "token", mail.token(), "password", "Third-Attempt-99")
                .expect(400);
        signIn(site.guest(), user.email(), NEW_PASSWORD).expect(200);
        assertSignedOut(user);
        assertSignedIn(program);
    }

    @OnBothDatabases
    void theLetterCaseOfAnAddressDoesNotMatter(Storage storage) {
        Client guest = Mailed.on(storage).guest();
        String stored = "Noor.Iqbal@Example.org";
        String typed = "noor.iqbal@example.org";
        register(guest, "noor", stored, Server.PASSWORD).expect(201);
        String id = me(guest).get("id").asString();
        signIn(guest, typed, Server.PASSWORD).expect(200);

        ReceivedMail mail = Mailed.resetMail(guest, typed);
        guest.post("/api/auth/reset", Map.of("token", mail.token(), "password", NEW_PASSWORD))
                .expect(204);

        assertThat(mail.header("To")).startsWith("Noor.Iqbal@");
        register(guest, "noor2", typed, Server.PASSWORD).expect(409);
        signIn(guest, typed, NEW_PASSWORD).expect(200);
        assertThat(me(guest).get("id").asString()).isEqualTo(id);
    }

    @Test
    void unknownAndDisabledAccountsGetTheSameAnswerAndNoMail() {
        Client barred = Mailed.verifiedUser(server);
        server.bean(Accounts.class).disable(barred.id());
        Client user = server.newUser();

        for (String address : List.of("nobody@example.org", barred.email(), user.email())) {
            for (String path : List.of("/auth/email", "/auth/forgot")) {
                Answer answer = server.guest().post("/api" + path, Map.of("email", address));
                assertThat(answer.expect(202).text()).isEmpty();
            }
            assertThat(server.guest().form("/auth/forgot", "email", address).header("Location"))
                    .isEqualTo("/auth/verify-request");
        }

        INBOX.next(user.email(), "Reset");
        assertThat(INBOX.all("nobody@example.org")).isEmpty();
        assertThat(INBOX.all(barred.email()))
                .singleElement()
                .matches(mail -> mail.subject().startsWith("Verify"));
        assertThat(errors(server.guest().post("/api/auth/forgot", Map.of("email", "root")), "email"))
                .hasSize(1);
    }

    @Test
    void aResetTakesAnUnverifiedAccountFromWhoeverRegisteredIt() {
        Client squatter = server.newUser();
        Client program = program(server, squatter, "write");
        squatter.post("/api/user/email", confirmed(Map.of("email", "elsewhere@example.org")))
                .expect(200);
        String change = INBOX.next("elsewhere@example.org", "Verify").token();
        ReceivedMail mail = Mailed.resetMail(server.guest(), squatter.email());
        assertThat(server.guest().get(Mailed.scan(server, mail)).text()).contains("never verified");

        List<AccountClaimed> claims = server.bean(Events.class)
                .during(
                        AccountClaimed.class,
                        () -> server.guest()
                                .post("/api/auth/reset", Map.of("token", mail.token(), "password", NEW_PASSWORD))
                                .expect(204));

        assertThat(claims).hasSize(1);
        assertSignedOut(squatter);
        assertSignedOut(program);
        server.guest()
                .post("/api/auth/verify-email", Map.of("token", change, "password", Server.PASSWORD))
                .expect(400);
        assertThat(Mailed.isVerified(server, squatter)).isTrue();
    }

    @Test
    void aLinkThatWasNotMailedVerifiesNothing() {
        Client user = server.newUser();
        String link =
                server.bean(ResetLinks.class).issue(server.bean(Accounts.class).get(user.id()), Duration.ofHours(1));

        server.guest()
                .post("/api/auth/reset", Map.of("token", link.replaceFirst(".*=", ""), "password", NEW_PASSWORD))
                .expect(204);

        assertThat(Mailed.isVerified(server, user)).isFalse();
    }

    @Test
    void theLinkLeadsToAPageInTheAccountsLanguage() {
        Client user = server.newUser();
        server.bean(Accounts.class).setLanguage(user.id(), Language.FRENCH);

        server.guest().post("/api/auth/forgot", Map.of("email", user.email())).expect(202);

        await().untilAsserted(() -> assertThat(INBOX.all(user.email()))
                .filteredOn(mail -> mail.header("Content-Language").equals("fr"))
                .singleElement()
                .matches(mail -> mail.link().startsWith(server.url("/fr/auth/reset?token="))));
    }
}
