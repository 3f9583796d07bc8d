package dev.genkan.supabase;

import static dev.genkan.testsupport.Server.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;
import static org.example.host.Visits.register;

import dev.genkan.account.WaysIn;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Invitations;
import dev.genkan.secret.RandomTokens;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupabaseSignUpTest {
    private final Scene scene = Scene.shared(Storage.SQLITE);
    private final StandIn supabase = scene.supabase();
    private final String email = StandIn.newAddress();
    private final String name = "n" + RandomTokens.next().substring(0, 10);

    @OnBothDatabases
    void thePasswordGoesToSupabaseAndIsNotKeptHere(Storage storage) {
        Scene on = Scene.shared(storage);
        Client visitor = on.server().guest();

        register(visitor, name, email, PASSWORD).expect(201);

        assertThat(me(visitor).get("provider").asString()).isEqualTo("supabase");
        StandIn.User user = on.supabase().find(email).orElseThrow();
        assertThat(user.password).isEqualTo(PASSWORD);
        assertThat(on.accountOf(user).hasPassword()).isFalse();
        assertThat(on.accountOf(user).emailVerified())
                .as("Supabase confirmed it without a mail")
                .isFalse();
        assertThat(on.server().bean(WaysIn.class).count(on.accountOf(user).id()))
                .isOne();
        on.attempt(name, PASSWORD).expect(200);
    }

    @Test
    void whereSupabaseMailsALinkTheAccountWaitsForIt() {
        supabase.autoConfirm = false;
        Client visitor = scene.server().guest();

        assertThat(register(visitor, name, email, PASSWORD).expect(202).code()).isEqualTo("SUPABASE_EMAIL_UNCONFIRMED");
        assertSignedOut(visitor);
        assertThat(scene.attempt(email, PASSWORD).expect(403).code()).isEqualTo("SUPABASE_EMAIL_UNCONFIRMED");

        StandIn.User user = supabase.find(email).orElseThrow();
        user.confirmed = true;
        assertThat(me(scene.signedIn(user)).get("username").asString()).isEqualTo(name);
        assertThat(scene.accountOf(user).emailVerified()).isTrue();
    }

    @Test
    void theFormLeadsToAPageThatSaysSo() {
        supabase.autoConfirm = false;
        Client visitor = scene.server().guest();

        Answer sent = visitor.form("/auth/register", "username", name, "email", email, "password", PASSWORD)
                .expect(303);

        assertThat(visitor.get(sent.header("Location"))
                        .expect(200)
                        .html()
                        .select("h1")
                        .text())
                .isEqualTo("Check your mail");
    }

    @Test
    void whatIsRefusedHereNeverReachesSupabase() {
        register(scene.server().guest(), "ROOT", email, PASSWORD).expect(409);
        register(scene.server().guest(), name, "root@example.org", PASSWORD).expect(409);
        assertThat(errors(register(scene.server().guest(), name, email, PASSWORD + "海".repeat(20)), "password"))
                .hasSize(1);
        for (Admission admission : List.of(Admission.CLOSED, Admission.INVITE)) {
            scene.admit(admission);
            register(scene.server().guest(), name, email, PASSWORD).expect(403);
        }

        assertThat(supabase.calls).isEmpty();
    }

    @Test
    void anInvitationOutlastsFailuresAndIsSpentOnce() {
        String invitation = invitation();

        assertThat(errors(invited(invitation, "Leaked-Harbour-42"), "password"))
                .singleElement()
                .asString()
                .contains("too weak");
        supabase.fault = StandIn.Reply.HANG_UP;
        invited(invitation, PASSWORD).expect(503);
        supabase.fault = null;
        assertThat(scene.accounts().findByLogin(name)).isEmpty();

        invited(invitation, PASSWORD).expect(201);
        assertThat(invited(invitation, PASSWORD).code()).isEqualTo("LINK_EXPIRED");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void someoneWhomSupabaseKnowsTakesUpAnInvitationWithTheirPassword(boolean autoConfirm) {
        supabase.autoConfirm = autoConfirm;
        StandIn.User known = supabase.add(email, PASSWORD);
        String invitation = invitation();
        assertThat(scene.attempt(email, PASSWORD).expect(403).code()).isEqualTo("INVITATION_REQUIRED");

        assertThat(invited(invitation, "Guessed-Harbour-43").expect(409).code()).isEqualTo("ACCOUNT_EXISTS");
        invited(invitation, PASSWORD).expect(201);

        assertThat(me(scene.signedIn(known)).get("username").asString()).isEqualTo(name);
    }

    @Test
    void anInvitationIsNotGivenToWhoeverRegisteredTheAddressAtSupabaseFirst() {
        supabase.autoConfirm = false;
        supabase.add(email, "Squatted-Harbour-44").confirmed = false;

        invited(invitation(), PASSWORD).expect(409);

        assertThat(scene.accounts().findByLogin(email)).isEmpty();
    }

    private String invitation() {
        scene.admit(Admission.INVITE);
        return scene.server().bean(Invitations.class).issue("").url().replaceFirst(".*=", "");
    }

    private Answer invited(String invitation, String password) {
        return scene.server()
                .guest()
                .post(
                        "/api/auth/register",
                        Map.of("username", name, "email", email, "password", password, "invitation", invitation));
    }
}
