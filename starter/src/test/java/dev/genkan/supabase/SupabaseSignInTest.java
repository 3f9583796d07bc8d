package dev.genkan.supabase;

import static dev.genkan.testsupport.Server.PASSWORD;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;
import static org.example.host.Visits.register;
import static org.example.host.Visits.signIn;

import dev.genkan.account.Account;
import dev.genkan.registration.Admission;
import dev.genkan.signin.AuthError;
import dev.genkan.signin.SignInRefused;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.example.host.Events;
import org.example.supabase.SupabaseHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SupabaseSignInTest {
    private final Scene scene = Scene.shared(Storage.SQLITE);
    private final StandIn supabase = scene.supabase();
    private final StandIn.User user = supabase.add();

    @Test
    void aFirstVisitMakesAnAccountWithoutRightsAndUnderAFreeName() {
        JsonNode first = me(scene.signedIn(supabase.add("root@elsewhere.example.org", PASSWORD)));

        assertThat(first.get("username").asString()).matches("root-\\w{6}");
        assertThat(first.get("roles")).isEmpty();
        assertThat(first.get("plan").asString()).isEqualTo("free");
    }

    @Test
    void closedRegistrationAdmitsOnlyThoseWhoHaveAnAccount() {
        scene.signedIn(user);
        StandIn.User stranger = supabase.add();
        scene.admit(Admission.CLOSED);

        scene.signedIn(user);
        assertThat(scene.attempt(stranger.email, PASSWORD).expect(403).code()).isEqualTo("REGISTRATION_CLOSED");
        assertThat(supabase.liveSessions(stranger)).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theVisitorLearnsNothingAndTheEventTheCause(boolean oldErrors) {
        supabase.oldErrors = oldErrors;
        scene.signedIn(user);

        assertRefused(user.email, "Wrong-Harbour-41", AuthError.INVALID_PASSWORD);
        assertRefused(StandIn.newAddress(), PASSWORD, AuthError.ACCOUNT_NOT_FOUND);
        scene.accounts().disable(scene.accountOf(user).id());
        assertRefused(user.email, PASSWORD, AuthError.ACCOUNT_DISABLED);
        scene.accounts().enable(scene.accountOf(user).id());
        user.banned = true;
        assertRefused(user.email, PASSWORD, AuthError.ACCOUNT_DISABLED);
    }

    @Test
    void anAddressAloneOpensNoAccountAndALocalPasswordStaysHere() {
        supabase.add("root@example.org", "Other-Harbour-43");
        assertRefused("root@example.org", "Other-Harbour-43", AuthError.INVALID_PASSWORD);
        scene.attempt("root@example.org", PASSWORD).expect(200);
        assertThat(supabase.calls).isEmpty();

        StandIn.User namesake = supabase.add(requireNonNull(scene.local(null).email()), PASSWORD);
        assertThat(scene.attempt(namesake.email, PASSWORD).expect(409).code()).isEqualTo("SUPABASE_NOT_CONNECTED");
    }

    @Test
    void anAccountFollowsItsUserAndNotTheirAddress() {
        Client device = scene.signedIn(user);
        Account account = scene.accountOf(user);
        StandIn.User heir = supabase.add(user.email, "Other-Harbour-43");
        user.email = StandIn.newAddress();

        assertRefused(heir.email, heir.password, AuthError.INVALID_PASSWORD);
        device.delete("/api/user", Map.of("confirmPassword", heir.password)).expect(403);
        assertThat(me(scene.signedIn(user)).get("id").asString()).isEqualTo(account.id());
        scene.attempt(account.username(), PASSWORD).expect(200);
    }

    @Test
    void aSecondFactorHereIsAskedForAndTheSessionThenRefreshes() {
        scene.signedIn(user);
        String id = scene.accountOf(user).id();
        scene.server().bean(SupabaseHost.Step.class).enrol(id);
        Client device = scene.server().guest();

        assertThat(signIn(device, user.email, PASSWORD).code()).isEqualTo("HELD");
        assertSignedOut(device);

        device.post("/api/step/" + id, Map.of()).expect(200);
        device.post("/api/auth/refresh", Map.of()).expect(200);
        assertThat(supabase.calls).last().isEqualTo("POST /token?grant_type=refresh_token");
    }

    @Test
    void aSecondFactorAtSupabaseIsNotSkipped() {
        user.hasFactor = true;

        assertThat(scene.attempt(user.email, PASSWORD).expect(403).code()).isEqualTo("SUPABASE_SECOND_FACTOR");
        assertThat(register(scene.server().guest(), "two-factors", user.email, PASSWORD)
                        .code())
                .isEqualTo("SUPABASE_SECOND_FACTOR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0   | ''                                | SUPABASE_UNAVAILABLE
            502 | <html>Bad gateway                 | SUPABASE_UNAVAILABLE
            200 | <html>Parked domain               | SUPABASE_UNAVAILABLE
            200 | {"access_token":7}                | SUPABASE_UNAVAILABLE
            401 | {"message":"Invalid API key"}     | SUPABASE_UNAVAILABLE
            400 | {"code":"captcha_failed"}         | SUPABASE_UNAVAILABLE
            429 | {"code":"over_request_rate_limit"}| RATE_LIMITED
            400 | {"error":"invalid_grant"}         | GENERIC_ERROR
            """)
    void aFaultIsNotAWrongPasswordAndLocalAccountsGoOn(int status, String body, String code) {
        supabase.fault = new StandIn.Reply(status, body);

        assertThat(scene.attempt(user.email, PASSWORD).code()).isEqualTo(code);
        scene.attempt("root", PASSWORD).expect(200);
    }

    @Test
    void aServiceThatNeverAnswersIsGivenUpOn() {
        try (StandIn silent = new StandIn()) {
            var settings = new SupabaseProperties(
                    "", silent.url(), StandIn.KEY, "", "", Duration.ofHours(1), Duration.ofMillis(300));
            silent.fault = StandIn.Reply.SILENCE;
            assertThatThrownBy(() -> new SupabaseApi(Project.choose(null, settings)).signIn(user.email, PASSWORD))
                    .hasMessage("SUPABASE_UNAVAILABLE");
        }
    }

    private void assertRefused(String login, String password, AuthError cause) {
        List<SignInRefused> events = scene.server()
                .bean(Events.class)
                .during(
                        SignInRefused.class,
                        () -> assertThat(scene.attempt(login, password)
                                        .expect(401)
                                        .code())
                                .isEqualTo("GENERIC_ERROR"));

        assertThat(events).extracting(SignInRefused::cause).containsExactly(cause);
    }
}
