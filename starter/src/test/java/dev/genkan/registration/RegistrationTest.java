package dev.genkan.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.register;
import static org.example.host.Visits.signIn;

import dev.genkan.account.AccountCreated;
import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.List;
import java.util.Locale;
import org.example.host.Events;
import org.example.host.Host;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RegistrationTest {
    private final Server site = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void aNewAccountWorksAtOnceAndHasNoRights(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client visitor = server.guest();

        List<AccountCreated> created = server.bean(Events.class)
                .during(
                        AccountCreated.class,
                        () -> register(visitor, " Новичок ", "new@example.org", Server.PASSWORD)
                                .expect(201));

        JsonNode user = visitor.get("/api/auth/session").expect(200).json().path("user");
        assertThat(user.propertyNames())
                .containsExactlyInAnyOrder(
                        "id",
                        "username",
                        "email",
                        "isAdmin",
                        "roles",
                        "permissions",
                        "plan",
                        "provider",
                        "clientProfileId");
        assertThat(user.path("username").asString()).isEqualTo("Новичок");
        assertThat(user.path("isAdmin").asBoolean()).isFalse();
        assertThat(user.path("permissions")).isEmpty();
        assertThat(user.path("plan").asString()).isEqualTo("free");
        assertThat(created)
                .extracting(event -> event.account().id())
                .containsExactly(user.path("id").asString());
    }

    @ParameterizedTest
    @CsvSource({
        "CLOSED, REGISTRATION_CLOSED, does not take new accounts",
        "INVITE, INVITATION_REQUIRED, need an invitation"
    })
    void aSiteThatIsNotOpenSaysWhy(Admission admission, String code, String explanation) {
        site.bean(Admissions.class).set(admission);
        try {
            Answer refused = register(site.guest(), "outsider", "outsider@example.org", Server.PASSWORD);

            assertThat(refused.expect(403).code()).isEqualTo(code);
            site.guest()
                    .form(
                            "/auth/register",
                            "username",
                            "outsider",
                            "email",
                            "outsider@example.org",
                            "password",
                            Server.PASSWORD)
                    .expect(403);
            assertThat(site.bean(Accounts.class).findByLogin("outsider")).isEmpty();
            assertThat(site.guest().get("/auth/register").html().select("main").html())
                    .contains(explanation)
                    .doesNotContain("<form");
            assertThat(site.guest().get("/login").text()).doesNotContain("/auth/register");
        } finally {
            site.bean(Admissions.class).set(Admission.OPEN);
        }
    }

    @OnBothDatabases
    void anAddressIsOneAccountInAnyLetterCase(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        register(server.guest(), "mixed", "Mixed.Case@Example.org", Server.PASSWORD)
                .expect(201);

        register(server.guest(), "lower", "mixed.case@example.org", Server.PASSWORD)
                .expect(409);

        Answer signedIn = signIn(server.guest(), "mixed.case@example.org", Server.PASSWORD)
                .expect(200);
        assertThat(signedIn.json().at("/user/email").asString()).isEqualTo("Mixed.Case@Example.org");
    }

    @OnBothDatabases
    void aConflictDoesNotSayWhichIsTaken(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        Answer name =
                register(server.guest(), user.username().toUpperCase(Locale.ROOT), "free@example.org", Server.PASSWORD);
        Answer address = register(server.guest(), "free", user.email(), Server.PASSWORD);

        assertThat(name.expect(409).json()).isEqualTo(address.expect(409).json());
        assertThat(name.json().has("errors")).isFalse();
    }

    @OnBothDatabases
    void ofManyAtOnceOneGetsTheName(Storage storage) {
        Server server = Server.shared(Host.class, storage);

        List<Answer> answers = Together.run(
                8, index -> register(server.guest(), "wanted", "wanted" + index + "@example.org", Server.PASSWORD));

        assertThat(answers).extracting(Answer::status).containsOnly(201, 409).containsOnlyOnce(201);
    }

    @Test
    void everyFaultIsNamedAtItsField() {
        Answer answer = register(site.guest(), "x", "nowhere", "");

        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(errors(answer, "username")).containsExactly("Use at least 2 characters.");
        assertThat(errors(answer, "email")).containsExactly("This is not an e-mail address.");
        assertThat(errors(answer, "password")).containsExactly("This is required.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"two words", "me@example.org", "<b>", ".dot", "\u3164\u3164"})
    void aUsernameIsOneVisibleWord(String username) {
        assertThat(errors(register(site.guest(), username, "word@example.org", Server.PASSWORD), "username"))
                .singleElement()
                .asString()
                .startsWith("Use letters, digits");
    }

    @Test
    void theFormKeepsWhatWasTypedButNeverThePassword() {
        Answer answer = site.guest()
                .form(
                        "/auth/register",
                        "username",
                        "Zoë\"><b>",
                        "email",
                        "kept@example.org",
                        "password",
                        Server.PASSWORD,
                        "callbackUrl",
                        "/inner");

        Document page = answer.expect(400).html();
        assertThat(page.select("#username[aria-invalid=true]").val()).isEqualTo("Zoë\"><b>");
        assertThat(page.select("#username-help .errors").text()).startsWith("Use letters, digits");
        assertThat(page.select("#email:not([aria-invalid])").val()).isEqualTo("kept@example.org");
        assertThat(page.select("main [name=callbackUrl]").val()).isEqualTo("/inner");
        assertThat(answer.text()).doesNotContain(Server.PASSWORD);
    }
}
