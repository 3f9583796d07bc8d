package dev.genkan.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.signIn;

import dev.genkan.account.Accounts;
import dev.genkan.language.Texts;
import dev.genkan.session.SignedIn;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.ArrayList;
import java.util.List;
import org.example.host.Events;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SignInTest {
    private final Server site = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void eitherNameWorksInAnyLetterCase(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        String id = server.bean(Accounts.class)
                .create("Ёжик", "Hedgehog@example.org", Server.PASSWORD)
                .id();

        for (String login : List.of("ёжик", "ЁЖИК", " hedgehog@EXAMPLE.org ")) {
            List<SignedIn> events = server.bean(Events.class)
                    .during(
                            SignedIn.class,
                            () -> signIn(server.guest(), login, Server.PASSWORD).expect(200));

            assertThat(events).extracting(event -> event.user().id()).containsExactly(id);
        }
    }

    @OnBothDatabases
    void theVisitorGetsOneErrorAndEventsGetTheCause(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client disabled = server.newUser();
        Client withoutProfile = server.newUser();
        server.bean(Accounts.class).disable(disabled.id());
        server.bean(Accounts.class).create("passwordless", null, null);
        server.bean(Database.class).update("DELETE FROM genkan_profile WHERE user_id = ?", withoutProfile.id());
        List<Answer> answers = new ArrayList<>();

        List<SignInRefused> events = server.bean(Events.class).during(SignInRefused.class, () -> {
            answers.add(signIn(server.guest(), "root", "Wrong-password-1"));
            for (String login : List.of("nobody", "passwordless", disabled.username(), withoutProfile.username())) {
                answers.add(signIn(server.guest(), login, Server.PASSWORD));
            }
        });

        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.expect(401).code()).isEqualTo("GENERIC_ERROR");
            assertThat(answer.json()).isEqualTo(answers.get(0).json());
            assertThat(answer.headers("Set-Cookie")).isEmpty();
        });
        assertThat(events)
                .extracting(SignInRefused::cause)
                .containsExactly(
                        AuthError.INVALID_PASSWORD,
                        AuthError.ACCOUNT_NOT_FOUND,
                        AuthError.USE_OAUTH_PROVIDER,
                        AuthError.ACCOUNT_DISABLED,
                        AuthError.PROFILE_NOT_FOUND);
    }

    @Test
    void aSettingRevealsTheCause() {
        try (Server server = Server.start(Host.class, List.of("genkan.sign-in.reveal-errors=true"))) {
            server.admin();

            assertThat(signIn(server.guest(), "nobody", "x").expect(401).code()).isEqualTo("ACCOUNT_NOT_FOUND");
            assertThat(signIn(server.guest(), "root", "x").expect(401).code()).isEqualTo("INVALID_PASSWORD");
        }
    }

    @ParameterizedTest
    @EnumSource(AuthError.class)
    void everyErrorHasAText(AuthError error) {
        assertThat(site.bean(Texts.class).has("error." + error)).isTrue();
    }

    @Test
    void theFormShowsTheErrorAndKeepsTheName() {
        Answer answer = site.guest()
                .form("/login", "login", "root", "password", "Wrong-password-1")
                .expect(401);

        assertThat(answer.html().select("[role=alert]").text()).startsWith("Sign-in failed.");
        assertThat(answer.html().select("#login").val()).isEqualTo("root");
        assertThat(answer.text()).doesNotContain("Wrong-password-1");
    }

    @ParameterizedTest
    @CsvSource({"/inner?tab=2, /inner?tab=2", "https://elsewhere.example/, /", "//elsewhere.example, /", "'', /"})
    void theFormLeadsBackOnlyWithinTheSite(String callback, String target) {
        Answer answer = site.guest()
                .form("/auth/signin", "login", "root", "password", Server.PASSWORD, "callbackUrl", callback);

        assertThat(answer.expect(303).header("Location")).isEqualTo(target);
    }

    @Test
    void signingInAgainEndsTheSessionThatTheBrowserHad() {
        Client user = site.newUser();
        Client before = user.copy();

        signIn(user, user.username(), Server.PASSWORD).expect(200);

        assertSignedIn(user);
        assertSignedOut(before);
    }
}
