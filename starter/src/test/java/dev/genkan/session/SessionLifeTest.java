package dev.genkan.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.setCookie;
import static org.example.host.Visits.signedIn;
import static org.example.host.Visits.token;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class SessionLifeTest {
    private static final Map<Storage, Server> SERVERS = new HashMap<>();

    @BeforeAll
    static void start() {
        for (Storage storage : Storage.values()) {
            List<String> properties = new ArrayList<>(storage.fresh());
            properties.addAll(List.of("genkan.session.idle-limit=10d", "genkan.session.absolute-limit=50d"));
            SERVERS.put(storage, Server.start(Host.class, properties));
        }
    }

    @AfterAll
    static void stop() {
        SERVERS.values().forEach(Server::close);
    }

    @OnBothDatabases
    void aTokenIsRenewedOnceItIsADayOld(Storage storage) {
        Server server = SERVERS.get(storage);
        Client user = signedIn(server, server.newUser());
        Client requestOnItsWay = user.copy();

        server.clock().advance(Duration.ofHours(23));
        assertThat(user.get("/").expect(200).headers("Set-Cookie")).isEmpty();
        server.clock().advance(Duration.ofHours(1));
        Answer renewed = user.get("/").expect(200);

        assertThat(token(user)).isNotEqualTo(token(requestOnItsWay));
        assertThat(setCookie(renewed, "genkan-session"))
                .as("still not remembered")
                .noneMatch(part -> part.startsWith("Max-Age"));
        assertThat(user.get("/").expect(200).headers("Set-Cookie")).isEmpty();
        requestOnItsWay.post("/api/echo", Map.of()).expect(200);
    }

    @OnBothDatabases
    void anUnusedSessionEndsAtTheIdleLimit(Storage storage) {
        Server server = SERVERS.get(storage);
        Client used = server.newUser();
        Client unused = signedIn(server, used);

        server.clock().advance(Duration.ofDays(9));
        assertSignedIn(used);
        server.clock().advance(Duration.ofDays(1));

        assertSignedIn(used);
        assertSignedOut(unused);
    }

    @OnBothDatabases
    void useOutlivesTheFirstTokenButNotTheAbsoluteLimit(Storage storage) {
        Server server = SERVERS.get(storage);
        Client user = server.newUser();
        Client firstToken = server.guest().with("X-Session-Token", token(user));

        for (int day = 7; day < 50; day += 7) {
            server.clock().advance(Duration.ofDays(7));
            assertSignedIn(user);
            firstToken.get("/api/auth/session").expect(day < 30 ? 200 : 401);
        }
        server.clock().advance(Duration.ofDays(1));

        assertSignedOut(user);
    }

    @OnBothDatabases
    void aRestartKeepsSessionsTheirLastUseAndSignOuts(Storage storage) {
        Server server = SERVERS.get(storage);
        Client user = server.newUser();
        Client signedOut = signedIn(server, user);
        server.clock().advance(Duration.ofDays(9));
        assertSignedIn(user);
        assertSignedIn(signedOut);
        signedOut.copy().post("/api/auth/logout", Map.of()).expect(200);

        server.restart().clock().advance(Duration.ofDays(9));

        user.post("/api/echo", Map.of()).expect(200);
        assertSignedOut(signedOut);
    }
}
