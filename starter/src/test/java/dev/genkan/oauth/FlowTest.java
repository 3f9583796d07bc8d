package dev.genkan.oauth;

import static dev.genkan.oauth.Trips.ARRIVED;
import static dev.genkan.oauth.Trips.arrived;
import static dev.genkan.oauth.Trips.assertFails;
import static dev.genkan.oauth.Trips.callback;
import static dev.genkan.oauth.Trips.error;
import static dev.genkan.oauth.Trips.idOf;
import static dev.genkan.oauth.Trips.location;
import static dev.genkan.oauth.Trips.through;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.signIn;

import dev.genkan.account.Accounts;
import dev.genkan.account.WayIn;
import dev.genkan.oauth.standin.GitHubStandIn;
import dev.genkan.oauth.standin.Person;
import dev.genkan.oauth.standin.TwitterStandIn;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Admissions;
import dev.genkan.registration.Invitations;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.example.host.App;
import org.example.host.Events;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** On PostgreSQL, where requests really race and a second node can join. */
class FlowTest {
    private static final GitHubStandIn GITHUB = new GitHubStandIn();
    private static final TwitterStandIn TWITTER = new TwitterStandIn();

    private static final Set<String> WITH_PASSKEY = ConcurrentHashMap.newKeySet();
    private static List<String> properties;
    private static Server server;

    @Import(Host.class)
    static class HostWithOtherWaysIn {

        @Bean
        WayIn wayInOfTheTest() {
            return userId -> WITH_PASSKEY.contains(userId) ? 1 : 0;
        }
    }

    @BeforeAll
    static void start() {
        properties = Stream.of(Storage.POSTGRESQL.fresh(), GITHUB.properties(), TWITTER.properties())
                .flatMap(List::stream)
                .toList();
        server = Server.start(HostWithOtherWaysIn.class, properties);
        server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
        GITHUB.close();
        TWITTER.close();
    }

    @BeforeEach
    void newPeople() {
        GITHUB.as(Person.next());
        TWITTER.as(Person.next());
        server.bean(Admissions.class).set(Admission.OPEN);
    }

    @Test
    void onlyListedProvidersAreAccepted() {
        assertThat(location(server.guest().get("/api/auth/oauth/nowhere")))
                .isEqualTo("/auth/error?error=UNKNOWN_PROVIDER");
        assertThat(location(server.guest().get("/api/auth/callback/google?code=a&state=b")))
                .isEqualTo(error("UNKNOWN_PROVIDER", "google"));
    }

    @Test
    void arrivalLeadsOnToALocalCallbackUrlInTheVisitorsLanguage() {
        Client browser = server.guest().with("Accept-Language", "fr");
        String arrival = through(browser, "github?callbackUrl=%2Finner%3Fa%3D1%26b%3D2");

        assertThat(arrival).startsWith("/fr" + ARRIVED);
        assertThat(location(browser.get(arrival))).isEqualTo("/inner?a=1&b=2");
        assertThat(through(server.guest(), "github?callbackUrl=%2F%2Fother.example"))
                .isEqualTo(ARRIVED);
    }

    @Test
    void aStateWorksOnceInItsOwnBrowserAtItsOwnProvider() {
        String refused = error("INVALID_STATE", "github");
        Client browser = server.guest();
        Client other = server.guest();
        callback(other, "github");

        assertThat(location(server.guest().get(callback(browser, "github")))).isEqualTo(refused);
        assertThat(location(other.get(callback(browser, "github")))).isEqualTo(refused);
        assertThat(location(browser.get(callback(browser, "twitter").replace("twitter", "github"))))
                .isEqualTo(refused);
        assertThat(location(browser.get(callback(browser, "github").replace("state=", "x="))))
                .isEqualTo(refused);
        assertSignedOut(other);
        assertSignedOut(browser);

        String good = callback(browser, "github");
        List<Client> tabs = Stream.generate(browser::copy).limit(4).toList();
        assertThat(Together.run(4, tab -> location(tabs.get(tab).get(good))))
                .containsExactlyInAnyOrder(ARRIVED, refused, refused, refused);
    }

    @Test
    void aStateExpires() {
        Client browser = server.guest();
        String callback = callback(browser, "github");
        server.clock().advance(Duration.ofMinutes(16));

        assertThat(location(browser.get(callback))).isEqualTo(error("INVALID_STATE", "github"));
    }

    @Test
    void aSecondTabDoesNotSpoilTheFirstAndBothCallbackPathsWork() {
        Client browser = server.guest();
        String first = callback(browser, "github");
        callback(browser, "twitter");

        assertThat(location(browser.get(first.replace("/callback/github", "/oauth/github/callback"))))
                .isEqualTo(ARRIVED);
    }

    @Test
    void anotherNodeFinishesWhatThisOneBegan() {
        Client browser = server.guest();
        String callback = callback(browser, "github");

        try (Server node = Server.start(Host.class, properties)) {
            Client there = node.guest().with("Cookie", "genkan-oauth=" + browser.cookie("genkan-oauth"));
            assertThat(location(there.get(callback))).isEqualTo(ARRIVED);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAddressAloneOpensNothingAndThePageSaysHowToLink(boolean verified) {
        Client owner = server.newUser();
        GITHUB.as(Person.next().withEmail(owner.email().toUpperCase(Locale.ROOT), verified));

        assertFails(server, "github", "EMAIL_IN_USE");
        assertThat(server.guest()
                        .get(error("EMAIL_IN_USE", "github"))
                        .html()
                        .select("main")
                        .text())
                .contains("sign in the usual way, then link GitHub");
        assertThat(owner.get("/api/user/identities").items("provider")).isEmpty();

        assertThat(through(owner, GITHUB)).isEqualTo("/profile");
        assertThat(idOf(arrived(server, GITHUB))).isEqualTo(owner.id());
    }

    @Test
    void theErrorPageShowsOnlyItsOwnWords() {
        for (Failure failure : Failure.values()) {
            assertThat(server.guest()
                            .get("/auth/error?error=" + failure)
                            .expect(200)
                            .html()
                            .select(".lead")
                            .text())
                    .endsWith(".")
                    .doesNotContain("oauth.", "{0}");
        }
        assertThat(server.guest()
                        .get("/auth/error?error=Call-us&provider=Call-us")
                        .html()
                        .select("main")
                        .text())
                .contains("Something went wrong")
                .doesNotContain("Call-us");
    }

    @Test
    void aNameThatIsTakenOrUnfitStillGivesAValidUsername() {
        for (String login : List.of("ROOT", "--", "a b@c", "x".repeat(300), "𠀀".repeat(30))) {
            Client browser = arrived(
                    server, GITHUB.as(Person.next().withEmail(null, false)).saying("login", login, "name", null));
            String username = me(browser).get("username").asString();

            assertThat(username).isNotEqualToIgnoringCase("root");
            browser.patch("/api/user", Map.of("username", username)).expect(200);
        }
    }

    @Test
    void firstVisitsAtOnceMakeOneAccount() {
        GITHUB.as(Person.next().withEmail(null, false)).saying("login", null, "name", null);
        long before = Trips.accounts(server);
        List<Client> browsers = Stream.generate(server::guest).limit(4).toList();
        List<String> callbacks =
                browsers.stream().map(browser -> callback(browser, "github")).toList();

        assertThat(Together.run(4, each -> location(browsers.get(each).get(callbacks.get(each)))))
                .contains(ARRIVED);
        assertThat(Trips.accounts(server)).isEqualTo(before + 1);
    }

    @Test
    void registrationRulesHoldForNewPeopleOnly() {
        Person member = Person.next();
        arrived(server, GITHUB.as(member));
        GITHUB.as(Person.next());
        server.bean(Admissions.class).set(Admission.INVITE);
        assertFails(server, "github", "INVITATION_REQUIRED");

        String link = server.bean(Invitations.class).issue("").url();
        String button = Client.at("")
                .get(link)
                .html()
                .select(".providers a")
                .attr("href")
                .replace("/api/auth/oauth/", "");
        assertThat(through(server.guest(), button)).isEqualTo(ARRIVED);
        GITHUB.as(Person.next());
        assertFails(server, button, "LINK_EXPIRED");

        server.bean(Admissions.class).set(Admission.CLOSED);
        assertFails(server, "github", "REGISTRATION_CLOSED");
        arrived(server, GITHUB.as(member));
    }

    @Test
    void neitherABanNorASecondFactorIsSkipped() {
        Client user = arrived(server, GITHUB);
        String id = idOf(user);
        App app = App.setUp(server, user);
        Client browser = server.guest();

        assertThat(through(browser, "github?callbackUrl=/inner")).isEqualTo("/auth/second-step?callbackUrl=%2Finner");
        App.give(browser, app.wrongCode()).expect(401);
        assertSignedOut(browser);
        assertThat(browser.form("/auth/second-step", "code", app.code(1)).header("Location"))
                .isEqualTo("/inner");
        assertThat(me(browser).get("provider").asString()).isEqualTo("github");

        server.bean(Accounts.class).disable(id);
        assertFails(server, "github", "ACCOUNT_UNUSABLE");
    }

    @Test
    void bindingAndUnbindingAreAnnouncedAndAudited() {
        Client user = server.newUser();

        List<IdentityChanged> events = server.bean(Events.class).during(IdentityChanged.class, () -> {
            through(user, GITHUB);
            assertThat(through(user, GITHUB)).isEqualTo("/profile");
            assertThat(user.get("/api/user/identities").items("name")).containsExactly("GitHub");
            user.delete("/api/user/identities/github").expect(204);
            user.delete("/api/user/identities/github").expect(404);
        });

        assertThat(events)
                .extracting(event -> event.account().id(), IdentityChanged::provider, IdentityChanged::bound)
                .containsExactly(tuple(user.id(), "github", true), tuple(user.id(), "github", false));
        assertThat(server.admin()
                        .get("/api/admin/audit?search=" + user.username())
                        .items("action"))
                .contains("identity.bound", "identity.unbound");
        assertThat(idOf(arrived(server, GITHUB))).isNotEqualTo(user.id());
    }

    @Test
    void anIdentityHasOneOwnerUntilThatAccountGoes() {
        Person person = Person.next();
        String owner = idOf(arrived(server, GITHUB.as(person)));
        Client user = server.newUser();

        assertThat(through(user, GITHUB)).isEqualTo(error("IDENTITY_TAKEN", "github"));
        assertThatThrownBy(() -> server.bean(Identities.class).attach(user.id(), "github", "" + person.number()))
                .hasMessage("IDENTITY_TAKEN");
        assertThat(idOf(user)).isEqualTo(user.id());

        server.bean(Accounts.class).delete(owner);
        assertThat(through(user, GITHUB)).isEqualTo("/profile");
        assertThat(through(user, GITHUB.as(Person.next()))).isEqualTo(error("PROVIDER_ALREADY_LINKED", "github"));
    }

    @Test
    void onlyTheLiveSessionThatAskedIsBound() {
        Client browser = server.newUser();
        Client next = server.newUser();
        String afterSignOut = callback(browser, "github");
        String afterSwitch = callback(browser, "github");

        browser.post("/api/auth/logout", Map.of()).expect(200);
        assertThat(location(browser.get(afterSignOut))).isEqualTo(error("SESSION_CHANGED", "github"));
        signIn(browser, next.username(), Server.PASSWORD).expect(200);
        assertThat(location(browser.get(afterSwitch))).isEqualTo(error("SESSION_CHANGED", "github"));

        assertThat(server.bean(Identities.class).of(browser.id())).isEmpty();
        assertThat(server.bean(Identities.class).of(next.id())).isEmpty();
    }

    @Test
    void neitherAnotherSiteNorASignInButtonBinds() {
        Client user = server.newUser();

        assertThat(location(user.with("Sec-Fetch-Site", "cross-site").get("/api/auth/oauth/github")))
                .isEqualTo("/profile#providers");
        String button =
                user.get("/admin/auth/signin").html().select(".providers a").attr("href");
        assertThat(through(user, button.replace("/api/auth/oauth/", ""))).isEqualTo(ARRIVED + "&callbackUrl=%2Fadmin");

        assertThat(server.bean(Identities.class).of(user.id())).isEmpty();
    }

    @Test
    void anOlderSessionGivesThePasswordBeforeItBinds() {
        Client user = server.newUser();
        server.clock().advance(Duration.ofMinutes(11));
        String page = "/profile/identities/github";

        assertThat(location(user.get("/api/auth/oauth/github"))).isEqualTo(page);
        assertThat(user.get(page).expect(200).html().select("#confirmPassword")).hasSize(1);
        user.form(page, "confirmPassword", "not it").expect(403);
        String onward =
                user.form(page, "confirmPassword", Server.PASSWORD).expect(303).header("Location");

        assertThat(location(user.get(
                        Trips.atProvider(onward).substring(server.url("").length()))))
                .isEqualTo("/profile");
        assertThat(idOf(arrived(server, GITHUB))).isEqualTo(user.id());
    }

    @Test
    void requestsUnderWayLeaveNoIdentityInAClaimedAccount() {
        Database database = server.bean(Database.class);
        Client squatter = server.newUser();
        through(squatter, GITHUB);
        Client guest = server.guest();
        Map<Client, String> trips = Map.of(squatter, callback(squatter, "twitter"), guest, callback(guest, "github"));

        List<CompletableFuture<Answer>> late = database.write(() -> {
            server.bean(Accounts.class).claim(squatter.id());
            List<CompletableFuture<Answer>> started = trips.entrySet().stream()
                    .map(trip -> CompletableFuture.supplyAsync(
                            () -> trip.getKey().get(trip.getValue()), job -> new Thread(job).start()))
                    .toList();
            await().until(() -> database.sql("SELECT count(*) FROM pg_locks WHERE NOT granted")
                            .query(Long.class)
                            .single()
                    >= 2);
            return started;
        });

        assertThat(late)
                .allSatisfy(answer -> assertThat(location(answer.join())).startsWith("/auth/error"));
        assertThat(server.bean(Identities.class).of(squatter.id())).isEmpty();
        assertSignedOut(guest);
    }

    @Test
    void anApiTokenNeitherBindsNorUnbinds() {
        Client user = server.newUser();
        through(user, GITHUB);
        Client program = program(server, user, "write");

        assertThat(List.of(
                        program.get("/api/auth/oauth/twitter"),
                        program.get(callback(user, "twitter")),
                        program.delete("/api/user/identities/github"),
                        program.form("/profile/identities/github/delete")))
                .allSatisfy(answer -> assertThat(answer.expect(403).code()).isEqualTo("SESSION_REQUIRED"));
        assertThat(user.get("/api/user/identities").items("provider")).containsExactly("github");
    }

    @Test
    void theLastWayInStaysUntilThereIsAnother() {
        Client user = arrived(server, GITHUB);
        through(user, TWITTER);

        List<String> both = List.of("github", "twitter");
        assertThat(Together.run(
                        2,
                        each -> user.delete("/api/user/identities/" + both.get(each))
                                .status()))
                .containsExactlyInAnyOrder(204, 409);
        String last = "/api/user/identities/"
                + user.get("/api/user/identities").items("provider").get(0);
        server.bean(Identities.class).attach(idOf(user), "google", "switched-off");
        assertThat(user.delete(last).expect(409).code()).isEqualTo("LAST_WAY_IN");

        user.post("/api/user/password", Map.of("newPassword", Server.PASSWORD)).expect(200);
        user.delete(last).expect(204);
        signIn(server.guest(), me(user).get("username").asString(), Server.PASSWORD)
                .expect(200);
    }

    @Test
    void everyOtherKindOfWayInCounts() {
        Client user = arrived(server, GITHUB);
        WITH_PASSKEY.add(idOf(user));

        user.delete("/api/user/identities/github").expect(204);
    }
}
