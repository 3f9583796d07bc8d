package dev.genkan.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.giveRoles;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.staff;
import static org.example.host.Visits.token;

import dev.genkan.oauth.standin.GitHubStandIn;
import dev.genkan.oauth.standin.StandIn;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Admissions;
import dev.genkan.storage.Database;
import dev.genkan.storage.Signals;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Inbox;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.example.host.Connections;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Notifications between nodes take a moment, so these tests wait for them; the cache alone would last minutes. */
class TwoNodesTest {
    private static final List<String> DATABASE = Storage.POSTGRESQL.fresh();

    private static final Inbox INBOX = new Inbox();
    private static final StandIn GITHUB = new GitHubStandIn();
    private static Server first;
    private static Server second;

    @BeforeAll
    static void start() {
        first = startNode(DATABASE);
        second = startNode(DATABASE);
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
        INBOX.close();
        GITHUB.close();
    }

    @Test
    void aSignOutOnOneNodeCountsOnTheOther() {
        Client user = first.newUser();
        Client elsewhere = cachedOnSecondNode(user);

        user.post("/api/auth/logout", Map.of()).expect(200);

        await().untilAsserted(() -> assertSignedOut(elsewhere));
    }

    @Test
    void soDoARevokedTokenAndALostRole() {
        Client staff = staff(first, "users:read");
        Client program = second.visitedBy(program(first, staff, "read"));
        await().ignoreExceptions()
                .until(() ->
                        !readsTheDatabase(program) && program.get("/api/people").status() == 200);

        giveRoles(first.admin(), staff).expect(200);
        await().untilAsserted(() -> program.get("/api/people").expect(403));

        await().until(() -> !readsTheDatabase(program));
        staff.delete("/api/user/tokens/"
                        + staff.get("/api/user/tokens").items("id").get(0))
                .expect(204);
        await().untilAsserted(() -> assertSignedOut(program));
    }

    @Test
    void aProvidersSignInBeginsOnOneNodeAndEndsOnTheOtherOnce() {
        first.admin();
        await().until(() -> second.bean(Admissions.class).current() == Admission.OPEN);
        Client browser = first.guest();
        String back = Client.at("")
                .get(browser.get("/api/auth/oauth/github").header("Location"))
                .header("Location");
        String callback = back.substring(back.indexOf("/api/auth/"));

        assertThat(second.visitedBy(browser).get(callback).header("Location")).contains("oauth=success");

        assertThat(me(browser).get("provider").asString()).isEqualTo("github");
        assertThat(browser.get(callback).header("Location")).contains("INVALID_STATE");
    }

    @Test
    void aLinkIsMailedOnceAndWorksOnceOnEitherNode() {
        Client user = first.newUser();
        first.guest().post("/api/auth/email", Map.of("email", user.email())).expect(202);
        Map<String, String> link =
                Map.of("token", INBOX.next(user.email(), "Sign in").token());
        Client browser = second.guest();

        browser.post("/api/auth/link", link).expect(200);

        assertSignedIn(first.visitedBy(browser));
        first.guest().post("/api/auth/link", link).expect(400);
        await().untilAsserted(() -> assertThat(first.admin()
                        .get("/api/admin/settings/mail")
                        .json()
                        .get("waiting")
                        .asInt())
                .isZero());
        assertThat(INBOX.all(user.email()))
                .filteredOn(mail -> mail.subject().contains("Sign in"))
                .hasSize(1);
    }

    @Test
    void everyKindOfInvalidationReachesTheOtherNode() {
        Client user = first.newUser();
        SessionCache cache = first.bean(SessionCache.class);

        for (Runnable invalidation : List.<Runnable>of(
                () -> cache.invalidateToken(token(user)),
                () -> cache.invalidateUser(user.id()),
                cache::invalidateAll)) {
            Client elsewhere = cachedOnSecondNode(user);
            invalidation.run();
            await().until(() -> readsTheDatabase(elsewhere));
        }
    }

    @Test
    void aNodeThatLostItsNotificationsForgetsWhatItKnew() {
        Client user = first.newUser();
        Client elsewhere = cachedOnSecondNode(user);
        Database database = first.bean(Database.class);
        database.update("DELETE FROM genkan_session WHERE user_id = ?", user.id());
        assertSignedIn(elsewhere);

        database.sql("""
                SELECT pg_terminate_backend(pid) FROM pg_stat_activity
                WHERE datname = current_database() AND query IN ('LISTEN genkan', 'SELECT 1')""").query().listOfRows();

        await().untilAsserted(() -> assertSignedOut(elsewhere));
        await().until(() -> second.bean(Signals.class).hearing());
        assertSignedOut(elsewhere);
    }

    @Test
    void aNodeWhoseNotificationsFallSilentDoesNotTrustItsCache() throws IOException, InterruptedException {
        Client user = first.newUser();
        Client elsewhere = cachedOnSecondNode(user);
        List<String> listeners = first.bean(Database.class)
                .sql(
                        "SELECT pid FROM pg_locks JOIN pg_database d ON d.oid = database WHERE locktype = 'advisory' AND datname = current_database()")
                .query((row, index) -> row.getString(1))
                .list();
        assertThat(listeners).hasSize(2);

        signal("STOP", listeners);
        try {
            first.bean(Database.class).update("DELETE FROM genkan_session WHERE user_id = ?", user.id());
            Thread.sleep(250);
            assertSignedOut(elsewhere);
        } finally {
            signal("CONT", listeners);
        }
    }

    @Test
    void aNodeThatStopsLeavesNoListenerBehind() {
        Server node = startNode(Storage.POSTGRESQL.fresh());
        await().until(() -> node.bean(Signals.class).hearing());
        long before = listeners();

        node.close();

        assertThat(listeners()).isEqualTo(before - 1);
    }

    @Test
    void signInAttemptsAreCountedTogetherAndOtherCallsByEachNode() {
        List<String> database = Storage.POSTGRESQL.fresh();
        List<String> settings = Stream.concat(
                        database.stream(),
                        Stream.of("genkan.rate-limit.enabled=true", "genkan.rate-limit.presets.api=12"))
                .toList();
        try (Server one = Server.start(Host.class, settings);
                Server other = Server.start(Host.class, settings)) {
            IntFunction<Integer> attempt = n -> Visits.signIn((n % 2 == 0 ? one : other).guest(), "nobody" + n, "wrong")
                    .status();

            assertThat(IntStream.range(0, 14).mapToObj(attempt))
                    .filteredOn(status -> status == 401)
                    .hasSize(10);
            one.guest().get("/api/visitor").expect(200);

            one.clock().advance(Duration.ofSeconds(61));
            assertThat(attempt.apply(0)).isEqualTo(401);
        }
    }

    @Test
    void aNodeWithAnotherSecretSaysWhyItDoesNotStart() {
        assertThatThrownBy(() -> Server.start(Host.class, List.of(DATABASE.get(1))))
                .hasStackTraceContaining("lacks the secret with which its database is used");
    }

    @Test
    void aLostDatabaseIsA503UntilItIsBack() throws SQLException {
        Client user = first.newUser();
        Client elsewhere = cachedOnSecondNode(user);
        String name = DATABASE.get(1).replaceFirst(".*/", "");
        String server = DATABASE.get(1).replaceFirst(".*@(.*)/.*", "jdbc:postgresql://$1/postgres");
        try (Connection connection = DriverManager.getConnection(server, "postgres", "postgres");
                Statement operator = connection.createStatement()) {
            operator.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
            try {
                operator.execute(
                        "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '" + name + "'");

                assertThat(first.guest().get("/api/health").expect(503).code()).isEqualTo("STORAGE_UNAVAILABLE");
            } finally {
                operator.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
            }
        }
        await().atMost(Duration.ofSeconds(60))
                .until(() -> Stream.of(first, second)
                                .allMatch(node -> node.bean(Signals.class).hearing())
                        && first.guest().get("/api/health").status() == 200);

        cachedOnSecondNode(user);
        user.post("/api/auth/logout", Map.of()).expect(200);
        await().untilAsserted(() -> assertSignedOut(elsewhere));
    }

    /** The processes are those of the PostgreSQL that the tests have started. */
    private static void signal(String name, List<String> processes) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + String.join(" ", processes))
                        .start()
                        .waitFor())
                .isZero();
    }

    private static long listeners() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("genkan-signals"))
                .count();
    }

    private static Server startNode(List<String> database) {
        String secret = "AUTH_SECRET=the one secret that both nodes share";
        List<String> settings =
                new ArrayList<>(INBOX.settings(secret, database.get(1).replace("genkan.database-url", "DATABASE_URL")));
        settings.addAll(GITHUB.properties());
        return Server.start(Host.class, settings);
    }

    private static Client cachedOnSecondNode(Client user) {
        Client elsewhere = second.guest().with("X-Session-Token", token(user));
        await().until(() -> !readsTheDatabase(elsewhere));
        return elsewhere;
    }

    private static boolean readsTheDatabase(Client user) {
        return second.bean(Connections.class).takenDuring(() -> assertSignedIn(user)) > 0;
    }
}
