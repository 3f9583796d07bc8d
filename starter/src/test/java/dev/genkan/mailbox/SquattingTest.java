package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.staff;

import dev.genkan.account.Accounts;
import dev.genkan.oauth.Identities;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.App;
import org.junit.jupiter.api.Test;

/** What somebody who registered a stranger's address can leave in the account, and what a real owner keeps. */
class SquattingTest {
    private final Server server = Mailed.on(Storage.SQLITE);

    @Test
    void noFactorIsAddedBeforeTheAddressIsVerified() {
        Client user = server.newUser();

        for (String path : List.of("/api/user/totp/setup", "/api/user/passkeys/options")) {
            assertThat(user.post(path, confirmed(Map.of())).expect(409).code()).isEqualTo("VERIFY_EMAIL_FIRST");
        }
        assertThat(user.get("/profile").html().select("#totp").text()).contains("Verify your e-mail address first");

        user.post(
                        "/api/auth/verify-email",
                        Map.of("token", INBOX.next(user.email(), "Verify").token()))
                .expect(204);
        assertThat(App.setUp(server, user).recoveryCodes()).hasSize(10);
    }

    @Test
    void anAdministratorNeedsNoWorkingMailServerForOne() {
        assertThat(App.setUp(server, staff(server)).recoveryCodes()).hasSize(10);
    }

    @Test
    void aClaimUnlinksProviders() {
        Client squatter = server.newUser();
        server.bean(Identities.class).attach(squatter.id(), "github", squatter.id());
        Client owner = server.guest();

        owner.post(
                        "/api/auth/link",
                        Map.of(
                                "token",
                                Mailed.signInMail(owner, squatter.email()).token()))
                .expect(200);

        assertThat(server.bean(Identities.class).of(squatter.id())).isEmpty();
    }

    @Test
    void aFactorFromBeforeTheMailServerIsNeitherSkippedNorVouchedFor() {
        Client user = Mailed.verifiedUser(server);
        App app = App.setUp(server, user);
        server.bean(Accounts.class).setEmail(user.id(), user.email(), false);
        Client reader = server.guest();

        Answer link = reader.post(
                "/api/auth/link",
                Map.of("token", Mailed.signInMail(reader, user.email()).token()));
        assertThat(link.expect(401).code()).isEqualTo("SECOND_FACTOR_REQUIRED");
        assertSignedIn(user);
        reader.post(
                        "/api/auth/reset",
                        Map.of("token", Mailed.resetMail(reader, user.email()).token(), "password", Server.PASSWORD))
                .expect(204);

        assertThat(Mailed.isVerified(server, user)).isFalse();
        App.give(App.halfway(server, user), app.code(1)).expect(200);
    }

    @Test
    void theOwnerIsToldOfChangesToProvidersAndFactors() {
        Client user = Mailed.verifiedUser(server);
        server.bean(Identities.class).attach(user.id(), "github", user.id());

        user.delete("/api/user/identities/github").expect(204);
        assertThat(INBOX.next(user.email(), "Security").text()).contains("Your account at GitHub was unlinked.");
        App.setUp(server, user);
        assertThat(INBOX.next(user.email(), "Security").text()).contains("An authenticator app was set up.");
    }
}
