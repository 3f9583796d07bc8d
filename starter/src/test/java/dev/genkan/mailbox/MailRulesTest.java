package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.register;
import static org.example.host.Visits.signIn;
import static org.example.host.Visits.signedIn;

import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MailRulesTest {
    private static final String RULES = "/api/admin/settings/mail/rules";

    private final Server server = Mailed.on(Storage.SQLITE);

    @AfterEach
    void restore() {
        choose(Map.of("requireVerification", false, "signInLinks", true));
    }

    @Test
    void aRequiredVerificationComesBeforeTheFirstSession() {
        choose(Map.of("requireVerification", true));
        Client browser = server.guest();

        register(browser, "patient", "patient@example.org", Server.PASSWORD).expect(202);

        assertSignedOut(browser);
        assertThat(signIn(server.guest(), "patient", "wrong").code()).isEqualTo("GENERIC_ERROR");
        assertThat(signIn(server.guest(), "patient", Server.PASSWORD)
                        .expect(403)
                        .code())
                .isEqualTo("EMAIL_NOT_VERIFIED");
        assertThat(server.guest()
                        .form("/login", "login", "patient", "password", Server.PASSWORD)
                        .header("Location"))
                .startsWith("/auth/verify-request");
        browser.form(
                        "/auth/verify-email",
                        "token",
                        INBOX.next("patient@example.org", "Verify").token())
                .expect(303);
        signIn(browser, "patient", Server.PASSWORD).expect(200);
        assertThat(INBOX.all("patient@example.org")).hasSize(1);
    }

    @Test
    void anOlderAccountGetsItsLinkAtSignInAndAnAdministratorIsNotHeld() {
        server.bean(Accounts.class).create("older", "older@example.org", Server.PASSWORD);
        choose(Map.of("requireVerification", true));

        signIn(server.guest(), "older", Server.PASSWORD).expect(403);

        assertThat(INBOX.next("older@example.org", "Verify").link()).contains("/auth/verify-email");
        signedIn(server, server.admin());
        assertThat(errors(register(server.guest(), "tea", "čaj@example.org", Server.PASSWORD), "email"))
                .hasSize(1);
        assertThat(server.bean(Accounts.class).findByLogin("tea")).isEmpty();
    }

    @Test
    void switchingLinksOffStopsThoseThatAreOut() {
        Client user = server.newUser();
        String token = Mailed.signInMail(server.guest(), user.email()).token();

        choose(Map.of("signInLinks", false));

        server.guest().post("/api/auth/link", Map.of("token", token)).expect(403);
        server.guest().post("/api/auth/email", Map.of("email", user.email())).expect(403);
        assertThat(server.guest().get("/login").text()).contains("/auth/forgot").doesNotContain("/auth/email");
    }

    @Test
    void aChangeNeedsThePermissionAndThePassword() {
        server.newUser().patch(RULES, confirmed(Map.of("signInLinks", false))).expect(403);
        server.admin().patch(RULES, Map.of("signInLinks", false)).expect(403);

        assertThat(server.admin().get(RULES).json().get("signInLinks").asBoolean())
                .isTrue();
    }

    private void choose(Map<String, Boolean> rules) {
        server.admin().patch(RULES, confirmed(rules)).expect(200);
    }
}
