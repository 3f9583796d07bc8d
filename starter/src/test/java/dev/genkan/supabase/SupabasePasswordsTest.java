package dev.genkan.supabase;

import static dev.genkan.testsupport.Server.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;
import static org.example.host.Visits.signIn;

import com.microsoft.playwright.Page;
import dev.genkan.account.Account;
import dev.genkan.recovery.ResetLinks;
import dev.genkan.role.Roles;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class SupabasePasswordsTest {
    private static final String OTHER = "Other-Harbour-43";

    private final Scene scene = Scene.shared(Storage.SQLITE);
    private final StandIn supabase = scene.supabase();
    private final StandIn.User user = supabase.add();

    @Test
    void aChangeGoesToSupabaseEndsEverythingElseAndIsNotLogged(CapturedOutput output) {
        LoggingSystem logging = scene.server().bean(LoggingSystem.class);
        List<String> loggers = List.of("dev.genkan", "org.springframework.web", "org.springframework.jdbc");
        loggers.forEach(name -> logging.setLogLevel(name, LogLevel.DEBUG));
        try {
            Client device = scene.signedIn(user);
            Client other = scene.signedIn(user);
            Client app = scene.bearer(supabase.token(user));
            assertSignedIn(app);

            change(device, "Wrong-Harbour-41", OTHER).expect(403);
            assertThat(errors(change(device, PASSWORD, PASSWORD), "newPassword"))
                    .hasSize(1);
            change(device, PASSWORD, OTHER).expect(200);

            assertThat(user.password).isEqualTo(OTHER);
            assertThat(scene.accountOf(user).hasPassword()).isFalse();
            device.post("/api/auth/refresh", Map.of()).expect(200);
            assertSignedOut(other);
            assertSignedOut(app);
        } finally {
            loggers.forEach(name -> logging.setLogLevel(name, null));
        }
        assertThat(output.getAll())
                .contains("/api/user/password")
                .doesNotContain(supabase.secrets)
                .doesNotContain(PASSWORD, OTHER);
    }

    @Test
    void confirmationAsksSupabaseHoweverFreshTheSessionIs() {
        Client device = scene.signedIn(user);

        assertThat(device.delete("/api/user").expect(403).code()).isEqualTo("CONFIRMATION_REQUIRED");
        assertThat(device.delete("/api/user", Map.of("confirmPassword", OTHER)).code())
                .isEqualTo("INVALID_PASSWORD");
        supabase.fault = StandIn.Reply.HANG_UP;
        device.delete("/api/user", confirmed(Map.of())).expect(503);
        supabase.fault = null;
        device.delete("/api/user", confirmed(Map.of())).expect(204);

        assertThat(scene.server().bean(Links.class).ofSubject(user.id)).isEmpty();
        assertThat(supabase.liveSessions(user))
                .as("the confirmation's own session is closed")
                .isOne();
    }

    @Test
    void aResetLinkWorksOnlyForAnAdministratorAndShutsTheOldPasswordOut() {
        scene.signedIn(user);
        Account account = scene.accountOf(user);
        String token = scene.server()
                .bean(ResetLinks.class)
                .issue(account, Duration.ofHours(1))
                .replaceFirst(".*=", "");
        Map<String, String> reset = Map.of("token", token, "password", OTHER);
        assertThat(scene.server()
                        .guest()
                        .post("/api/auth/reset", reset)
                        .expect(409)
                        .code())
                .isEqualTo("SUPABASE_KEEPS_PASSWORD");

        scene.server().bean(Roles.class).assign(account.id(), List.of("super-admin"));
        scene.server().guest().post("/api/auth/reset", reset).expect(204);

        scene.attempt(user.email, OTHER).expect(200);
        scene.attempt(user.email, PASSWORD).expect(401);
        scene.bearer(supabase.token(user)).get("/api/user").expect(409);
    }

    @OnBothDatabases
    void connectingNeedsBothPasswordsAndAFreeSupabaseUser(Storage storage) {
        Scene on = Scene.shared(storage);
        StandIn.User mine = on.supabase().add();
        StandIn.User taken = on.supabase().add();
        on.signedIn(taken);
        Account account = on.local(OTHER);
        Client device = on.server().guest();
        signIn(device, account.username(), OTHER).expect(200);

        connect(device, mine.email, PASSWORD, PASSWORD).expect(403);
        assertThat(errors(connect(device, mine.email, OTHER, OTHER), "password"))
                .hasSize(1);
        connect(device, taken.email, PASSWORD, OTHER).expect(409);
        on.attempt(account.username(), OTHER).expect(200);

        connect(device, mine.email, PASSWORD, OTHER).expect(204);
        assertSignedIn(device);
        on.attempt(account.username(), OTHER).expect(401);
        on.attempt(account.username(), PASSWORD).expect(200);
        assertThat(me(on.bearer(on.supabase().token(mine))).get("id").asString())
                .isEqualTo(account.id());
    }

    @Test
    void theProfileConnectsAnAccount() {
        Account account = scene.local(OTHER);
        scene.server().bean(Roles.class).assign(account.id(), List.of("super-admin"));
        Client device = scene.server().guest();
        signIn(device, account.username(), OTHER).expect(200);
        Page page = Chromium.open(device, 1200, 900);
        page.navigate("/profile");
        page.click("#supabase summary");
        page.fill("#supabase-email", user.email);

        submit(page, "Wrong-Harbour-41");
        page.getByText("Supabase does not accept this e-mail and password.").waitFor();
        Chromium.look(page, "supabase-connect");
        submit(page, PASSWORD);
        page.getByText("Your account is connected.").waitFor();

        assertThat(page.textContent("#supabase")).contains(user.email);
        page.click("#password summary");
        assertThat(page.isVisible("#currentPassword")).isTrue();
        Chromium.look(page, "supabase-connected");
        page.context().close();
    }

    private static void submit(Page page, String password) {
        page.fill("#supabase-password", password);
        page.fill("#confirm-supabase", OTHER);
        Chromium.press(page, "Connect");
    }

    private static Answer change(Client device, String current, String replacement) {
        return device.post("/api/user/password", Map.of("currentPassword", current, "newPassword", replacement));
    }

    private static Answer connect(Client device, String email, String password, String confirmation) {
        return device.post(
                "/api/user/supabase", Map.of("email", email, "password", password, "confirmPassword", confirmation));
    }
}
