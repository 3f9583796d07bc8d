package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;

import dev.genkan.account.Accounts;
import dev.genkan.registration.Invitations;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AddressTest {
    private final Server server = Mailed.on(Storage.SQLITE);

    @Test
    void theLinkAloneDoesNotVerifyAnAccountThatAStrangerMayHaveMade() {
        Client user = server.newUser();
        ReceivedMail mail = INBOX.next(user.email(), "Verify");
        Mailed.scan(server, mail);

        for (Client other : List.of(server.guest(), server.newUser(), program(server, user, "write"))) {
            assertThat(verify(other, mail.token(), "").code()).isEqualTo("CONFIRMATION_REQUIRED");
        }
        assertThat(verify(server.guest(), mail.token(), "wrong").code()).isEqualTo("INVALID_PASSWORD");
        assertThat(Mailed.isVerified(server, user)).isFalse();

        Client phone = server.guest();
        verify(phone, mail.token(), Server.PASSWORD).expect(204);
        assertThat(Mailed.isVerified(server, user)).isTrue();
        assertSignedOut(phone);
        verify(user, mail.token(), "").expect(400);
        user.post("/api/user/email/verification", Map.of()).expect(409);
    }

    @OnBothDatabases
    void aChangeWaitsForTheNewAddressAndTellsTheOld(Storage storage) {
        Server site = Mailed.on(storage);
        Client user = Mailed.verifiedUser(site);
        String address = "new." + user.email();
        String oldLink = Mailed.signInMail(site.guest(), user.email()).token();

        assertThat(change(user, address).expect(200).json().get("pending").asString())
                .isEqualTo(address);
        assertThat(me(user).get("email").asString()).isEqualTo(user.email());
        verify(user, INBOX.next(address, "Verify").token(), "").expect(204);

        assertThat(me(user).get("email").asString()).isEqualTo(address);
        assertThat(Mailed.isVerified(site, user)).isTrue();
        assertThat(INBOX.next(user.email(), "Security").text()).contains("changed to " + address);
        site.guest().post("/api/auth/link", Map.of("token", oldLink)).expect(400);
    }

    @Test
    void aChangeNeedsASessionThePasswordAndAUsableAddress() {
        Client user = server.newUser();

        assertThat(change(program(server, user, "write"), "a@example.org").code())
                .isEqualTo("SESSION_REQUIRED");
        assertThat(user.post("/api/user/email", Map.of("email", "a@example.org"))
                        .code())
                .isEqualTo("CONFIRMATION_REQUIRED");
        for (String bad : List.of(user.email(), "plain", "a@example.org\r\nBcc: b@example.org", "čaj@example.org")) {
            assertThat(errors(change(user, bad), "email")).hasSize(1);
        }
        assertThat(user.get("/api/user/email").json().path("pending").isString())
                .isFalse();
    }

    @Test
    void onlyTheMailboxLearnsThatAnAddressIsTaken() {
        Client other = Mailed.verifiedUser(server);
        Client user = server.newUser();

        change(user, other.email()).expect(200);

        String token = INBOX.next(other.email(), "Verify").token();
        assertThat(user.form("/auth/verify-email", "token", token).expect(409).text())
                .contains("not available");
        assertThat(me(user).get("email").asString()).isEqualTo(user.email());
    }

    @Test
    void aLaterChangeOrCancellingEndsTheLink() {
        Client user = server.newUser();
        change(user, "first@example.org").expect(200);
        change(user, "second@example.org").expect(200);
        verify(user, INBOX.next("first@example.org", "Verify").token(), "").expect(400);

        user.delete("/api/user/email/pending").expect(204);

        verify(user, INBOX.next("second@example.org", "Verify").token(), "").expect(400);
    }

    @Test
    void securityChangesAreTold() {
        Client user = Mailed.verifiedUser(server);

        String token = user.post("/api/user/tokens", Map.of("name", "<b>cron</b>"))
                .json()
                .get("token")
                .asString();
        ReceivedMail notice = INBOX.next(user.email(), "Security");
        assertThat(notice.html().text())
                .contains("“<b>cron</b>” was created", user.username())
                .doesNotContain(token);

        user.post("/api/user/password", Map.of("currentPassword", Server.PASSWORD, "newPassword", Mailed.NEW_PASSWORD))
                .expect(200);
        assertThat(INBOX.next(user.email(), "Security").text()).contains("password was changed");
    }

    @Test
    void anInvitationWithAnAddressIsMailed() {
        Invitations invitations = server.bean(Invitations.class);
        invitations.issue("");

        String url = invitations.issue("invited@example.org").url();

        assertThat(INBOX.next("invited@example.org", "invited").link()).isEqualTo(url);
    }

    @Test
    void withoutAMailServerNothingIsOfferedAndAChangeIsImmediate() {
        Server plain = Server.shared(Host.class, Storage.SQLITE);
        Client user = plain.newUser();
        plain.bean(Accounts.class).setEmail(user.id(), user.email(), true);

        JsonNode state = change(user, "new." + user.email()).expect(200).json();

        assertThat(state.get("email").asString()).isEqualTo("new." + user.email());
        assertThat(state.get("verified").asBoolean()).isFalse();
        assertThat(plain.guest().get("/login").expect(200).text()).doesNotContain("/auth/forgot", "/auth/email");
        assertThat(user.get("/profile").expect(200).text()).doesNotContain("/profile/email/verification");
        for (String path : List.of("/api/auth/forgot", "/api/auth/email", "/api/user/email/verification")) {
            assertThat(user.post(path, Map.of("email", user.email())).code()).isEqualTo("MAIL_OFF");
        }
    }

    private static Answer change(Client user, String address) {
        return user.post("/api/user/email", confirmed(Map.of("email", address)));
    }

    private static Answer verify(Client client, String token, String password) {
        return client.post("/api/auth/verify-email", Map.of("token", token, "password", password));
    }
}
