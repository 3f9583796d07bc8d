package dev.genkan.supabase;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;

import com.microsoft.playwright.Page;
import dev.genkan.account.Login;
import dev.genkan.oauth.Identities;
import dev.genkan.signin.SignIns;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;

class SupabaseResetTest {
    private static final String OTHER = "Other-Harbour-43";

    private final Scene scene = Scene.shared(Storage.SQLITE);
    private final StandIn supabase = scene.supabase();
    private final StandIn.User user = supabase.add();

    @Test
    void aUserRecoversThroughSupabaseWithNoMailServerHere() {
        Client device = scene.signedIn(user);
        Page page = Chromium.open(scene.server().guest(), 1200, 800);

        page.navigate("/login");
        assertThat(page.content()).doesNotContain("Sign in by e-mail");
        page.getByText("Forgot your password?").click();
        page.fill("#email", user.email);
        Chromium.press(page, "Send the link");
        page.getByText("Only passwords that Supabase keeps").waitFor();
        page.navigate(SupabaseResets.PAGE + "#error=access_denied&error_code=otp_expired");
        page.locator("#dead-link").waitFor();
        page.navigate("/login");
        page.navigate(link());
        page.fill("#password", OTHER);
        Chromium.look(page, "supabase-reset");
        assertThat(page.url()).doesNotContain("access_token");
        page.press("#password", "Enter");
        page.waitForURL("**/login");

        assertSignedOut(device);
        scene.attempt(user.email, Server.PASSWORD).expect(401);
        scene.attempt(user.email, OTHER).expect(200);
    }

    @Test
    void onlyTheLinksOwnTokenSetsAPasswordAndOnlyOnce() {
        String token = mailedToken();

        for (String other : List.of("", supabase.token(user), token.replaceFirst("[^.]+$", "A".repeat(86)))) {
            assertThat(reset(other).expect(400).code()).isEqualTo("LINK_EXPIRED");
        }
        assertThat(user.password).isEqualTo(Server.PASSWORD);
        reset(token).expect(204);
        assertThat(reset(token).expect(400).code()).isEqualTo("LINK_EXPIRED");
    }

    @Test
    void itTakesAnUnverifiedAccountFromWhoeverRegisteredIt() {
        Client program = Visits.program(scene.server(), scene.signedIn(user), "write");
        String id = scene.accountOf(user).id();
        scene.server().bean(Identities.class).attach(id, "github", id);

        reset(mailedToken()).expect(204);

        assertSignedOut(program);
        assertThat(scene.server().bean(Identities.class).of(id)).isEmpty();
        assertThat(me(scene.signedIn(user)).get("id").asString()).isEqualTo(id);
    }

    @Test
    void theAnswerIsTheSameForLocalAccountsAndInAnOutage() {
        forgot(requireNonNull(scene.local(Server.PASSWORD).email()));
        assertThat(supabase.calls).isEmpty();

        supabase.fault = StandIn.Reply.HANG_UP;
        forgot(user.email);
    }

    @Test
    void aFactorAtSupabaseStopsAResetAndEveryOtherWayIn() {
        scene.signedIn(user);
        user.hasFactor = true;
        scene.attempt(user.email, Server.PASSWORD).expect(403);
        Login login = scene.accounts().loginNamed(user.email).orElseThrow();
        SignIns signIns = scene.server().bean(SignIns.class);

        assertThat(reset(mailedToken()).expect(403).code()).isEqualTo("SUPABASE_SECOND_FACTOR");
        assertThat(signIns.isClaimable(login.account())).isFalse();
        assertThatThrownBy(() -> signIns.admit(login, "email", false, "/")).hasMessage("SUPABASE_SECOND_FACTOR");
    }

    private void forgot(String address) {
        scene.server()
                .guest()
                .post("/api/auth/forgot", Map.of("email", address))
                .expect(202);
    }

    private String link() {
        return requireNonNull(supabase.resetLinks.get(user.email));
    }

    private String mailedToken() {
        forgot(user.email);
        return link().replaceFirst(".*=", "");
    }

    private Answer reset(String token) {
        return scene.server().guest().post("/api/auth/supabase/reset", Map.of("token", token, "password", OTHER));
    }
}
