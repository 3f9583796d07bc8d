package dev.genkan.passkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;
import static org.example.host.Visits.signedIn;

import dev.genkan.account.AccountRescued;
import dev.genkan.account.Accounts;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.example.host.App;
import org.example.host.Events;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** On two nodes behind one public address. Every challenge for signing in comes from the one and goes to the other. */
class PasskeyTest {
    private static final String ORIGIN = "https://links.example.org";

    private static Server first;
    private static Server second;

    @BeforeAll
    static void start() {
        List<String> settings = new ArrayList<>(Storage.POSTGRESQL.fresh());
        settings.add("genkan.url=" + ORIGIN);
        first = Server.start(Host.class, settings);
        second = Server.start(Host.class, settings);
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
    }

    @Test
    void aChallengeWorksOnAnyNodeAndOnlyOnce() {
        Client user = first.newUser();
        SoftKey key = enrol(user);
        Map<String, Object> answer = key.sign(challenge());

        List<Answer> answers = Together.run(4, index -> present((index % 2 == 0 ? first : second).guest(), answer));

        assertThat(answers).extracting(Answer::status).containsExactlyInAnyOrder(200, 401, 401, 401);
        Answer signedIn = signInWith(key).expect(200);
        assertThat(signedIn.json().at("/user/id").asString()).isEqualTo(user.id());
        assertThat(signedIn.json().at("/user/provider").asString()).isEqualTo("passkey");
        assertThat(signedIn.headers("Set-Cookie")).noneMatch(cookie -> cookie.contains("JSESSIONID"));
        assertThat(user.get("/api/user/passkeys").items("lastUsedAt")).doesNotContain("null");
    }

    @Test
    void anAnswerThatFallsShortSignsNobodyIn() {
        SoftKey someoneElses = enrol(first.newUser());
        Map<String, Consumer<SoftKey>> faults = Map.of(
                "not verified", key -> key.verifiesUser = false,
                "a look-alike site", key -> key.origin = "https://links.example.net",
                "a sub-domain", key -> key.origin = "https://a.links.example.org",
                "unknown", key -> key.id = new byte[16],
                "a copy that has counted less", key -> key.counter = 5,
                "another's handle", key -> key.userHandle = someoneElses.userHandle,
                "another's id",
                        key -> {
                            key.id = someoneElses.id;
                            key.userHandle = someoneElses.userHandle;
                        });

        faults.forEach((name, fault) -> {
            SoftKey key = enrol(first.newUser());
            key.counter = 5;
            signInWith(key).expect(200);
            key.counter = 6;
            fault.accept(key);
            assertThat(signInWith(key).expect(401).code()).as(name).isEqualTo("INVALID_PASSKEY");
        });
    }

    @Test
    void aChallengeLastsFiveMinutes() {
        SoftKey key = enrol(first.newUser());
        JsonNode options = challenge();
        List.of(first, second).forEach(node -> node.clock().advance(Duration.ofMinutes(5)));

        present(second.guest(), key.sign(options)).expect(401);
    }

    @Test
    void aBarredAccountStaysShut() {
        Client user = first.newUser();
        SoftKey key = enrol(user);

        first.bean(Accounts.class).disable(user.id());

        signInWith(key).expect(401);
    }

    @Test
    void creationNeedsAVerifiedUserTheirOwnChallengeAndANewKey() {
        Client user = first.newUser();
        SoftKey key = new SoftKey(ORIGIN);
        assertThat(add(user, key.create(creation(first.newUser()))).expect(400).code())
                .isEqualTo("PASSKEY_REJECTED");
        key.verifiesUser = false;
        add(user, key.create(creation(user))).expect(400);
        key.verifiesUser = true;

        Map<String, Object> answer = key.create(creation(user));
        assertThat(add(user, answer).expect(201).json().get("recoveryCodes")).hasSize(10);

        add(user, answer).expect(400);
        assertThat(creation(user).get("excludeCredentials")).hasSize(1);
        Client other = first.newUser();
        assertThat(add(other, key.create(creation(other))).expect(409).code()).isEqualTo("PASSKEY_EXISTS");
        String id = user.get("/api/user/passkeys").items("id").get(0);
        other.delete("/api/user/passkeys/" + id, confirmed(Map.of())).expect(404);
    }

    @Test
    void aPasswordIsFollowedByThatUsersPasskey() {
        Client user = first.newUser();
        SoftKey key = enrol(user);
        SoftKey someoneElses = enrol(first.newUser());
        Client device = App.halfway(first, user);
        Function<SoftKey, Answer> answerWith = which -> device.post(
                "/api/auth/second-step/passkey",
                Map.of(
                        "credential",
                        which.sign(device.post("/api/auth/second-step/passkey/options", Map.of())
                                .json())));

        assertThat(answerWith.apply(someoneElses).expect(401).code()).isEqualTo("INVALID_PASSKEY");
        answerWith.apply(key).expect(200);

        assertThat(me(device).get("id").asString()).isEqualTo(user.id());
        first.guest().post("/api/auth/second-step/passkey/options", Map.of()).expect(401);
    }

    @Test
    void theLastWayInStaysEvenForTwoRemovalsAtOnce() {
        Client user = first.newUser();
        enrol(user);
        enrol(user);
        first.bean(Database.class).update("UPDATE genkan_user SET password_hash = NULL WHERE id = ?", user.id());
        List<String> ids = user.get("/api/user/passkeys").items("id");

        assertThat(Together.run(
                        2,
                        index -> user.delete("/api/user/passkeys/" + ids.get(index))
                                .status()))
                .containsExactlyInAnyOrder(204, 409);

        String last = "/api/user/passkeys/"
                + user.get("/api/user/passkeys").items("id").get(0);
        assertThat(user.delete(last).code()).isEqualTo("LAST_WAY_IN");
        List.of(first, second).forEach(node -> node.clock().advance(Duration.ofMinutes(10)));
        assertThat(user.delete(last).code()).isEqualTo("FRESH_SIGN_IN_REQUIRED");
    }

    @Test
    void aPasskeyMeetsTheRuleForAdministratorsAndThenCannotBeSkipped() {
        Client root = first.admin();
        enrol(root);

        root.put("/api/admin/settings/second-factor", confirmed(Map.of("requiredForAdmins", true)))
                .expect(200);

        root.get("/api/reports").expect(200);
        App.halfway(second, root).get("/api/reports").expect(401);
        String only = "/api/user/passkeys/"
                + root.get("/api/user/passkeys").items("id").get(0);
        assertThat(root.delete(only, confirmed(Map.of())).expect(409).code()).isEqualTo("LAST_SECOND_FACTOR");
    }

    @Test
    void aRescueRemovesPasskeys() {
        Client user = first.newUser();
        SoftKey key = enrol(user);

        first.bean(Events.class)
                .publish(new AccountRescued(first.bean(Accounts.class).get(user.id())));

        signInWith(key).expect(401);
        signedIn(first, user);
    }

    @Test
    void malformedAnswersAreBadInput() {
        Client user = first.newUser();
        List<Object> malformed = List.of(
                "null",
                "{",
                7,
                List.of(),
                Map.of(),
                Map.of("rawId", "!"),
                Map.of("rawId", "AA", "response", Map.of()),
                Map.of("rawId", "AA", "response", Map.of("clientDataJSON", "e30")));

        for (Object credential : malformed) {
            assertThat(errors(present(first.guest(), credential), "credential")).hasSize(1);
            assertThat(errors(add(user, credential), "credential")).hasSize(1);
        }
        first.guest().post("/api/auth/passkey", Map.of()).expect(400);
        first.guest().form("/auth/passkey").expect(400);
    }

    private static SoftKey enrol(Client user) {
        SoftKey key = new SoftKey(ORIGIN);
        add(user, key.create(creation(user))).expect(201);
        return key;
    }

    private static JsonNode creation(Client user) {
        return user.post("/api/user/passkeys/options", confirmed(Map.of()))
                .expect(200)
                .json();
    }

    private static Answer add(Client user, Object credential) {
        return user.post("/api/user/passkeys", Map.of("name", "Key", "credential", credential));
    }

    private static JsonNode challenge() {
        return first.guest()
                .post("/api/auth/passkey/options", Map.of())
                .expect(200)
                .json();
    }

    private static Answer signInWith(SoftKey key) {
        return present(second.guest(), key.sign(challenge()));
    }

    private static Answer present(Client device, Object credential) {
        return device.post("/api/auth/passkey", Map.of("credential", credential));
    }
}
