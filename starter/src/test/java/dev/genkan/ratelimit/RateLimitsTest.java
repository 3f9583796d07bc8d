package dev.genkan.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.setCookie;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(
                Host.class,
                List.of(
                        "GENKAN_RATE_LIMIT_ENABLED=true",
                        "GENKAN_RATE_LIMIT_PRESETS_UPLOAD=2",
                        "GENKAN_RATE_LIMIT_PRESETS_NEWSLETTER=1",
                        "GENKAN_TRUSTED_PROXIES=127.0.0.1,192.0.2.0/24"));
        server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void onlyTheClientThatMistypesIsHeldUpAndOnlyForAMinute() {
        String other = server.newUser().username();
        Client clumsy = from("203.0.113.5");
        for (int attempt = 0; attempt < 10; attempt++) {
            signIn(clumsy, "root", "typo").expect(401);
        }

        Answer held = signIn(clumsy, "root", Server.PASSWORD).expect(429);

        assertThat(held.code()).isEqualTo("RATE_LIMITED");
        assertThat(Integer.parseInt(held.header("Retry-After"))).isBetween(1, 60);
        assertThat(clumsy.form("/login", "login", "root", "password", Server.PASSWORD)
                        .expect(429)
                        .text())
                .contains("Too many requests.");
        signIn(from("203.0.113.9"), other, Server.PASSWORD).expect(200);
        server.clock().advance(Duration.ofMinutes(1));
        signIn(clumsy, "root", Server.PASSWORD).expect(200);
    }

    @Test
    void apiCountsJsonCallsButNotPagesFilesHealthOrTheSessionCheck() {
        Client user = server.admin().with("X-Forwarded-For", "203.0.113.20");
        for (int call = 0; call < 60; call++) {
            user.get("/api/visitor").expect(200);
        }

        user.get("/api/visitor").expect(429);

        for (String path : List.of("/", "/genkan/base.css", "/api/health", "/api/auth/session")) {
            user.get(path).expect(200);
        }
    }

    @Test
    void ipv6CountsByItsFirst64Bits() {
        assertThat(Stream.of("2001:db8:0:1::1", "2001:db8:0:1::2", "2001:db8:0:1:ffff::3", "2001:db8:0:2::1")
                        .map(RateLimitsTest::upload))
                .containsExactly(200, 200, 429, 200);
    }

    @Test
    void aClientCannotPassAsAnother() {
        assertThat(Stream.of(
                                "203.0.113.30",
                                "::ffff:203.0.113.30",
                                "198.51.100.1, 203.0.113.30",
                                "203.0.113.30, 192.0.2.7")
                        .map(RateLimitsTest::upload))
                .containsExactly(200, 200, 429, 429);
    }

    @Test
    void aNewLimitIsOneSetting() {
        RateLimits limits = server.bean(RateLimits.class);
        limits.check("newsletter", "someone");

        assertThatThrownBy(() -> limits.check("newsletter", "someone")).hasMessage("RATE_LIMITED");
    }

    @Test
    void aTrustedProxySaysWhetherTheClientCameByHttps() {
        Answer answer = signIn(from("203.0.113.40").with("X-Forwarded-Proto", "https"), "root", Server.PASSWORD);

        assertThat(setCookie(answer, "__Host-genkan-session")).contains("Secure");
    }

    @Test
    void switchedOffNothingIsCounted() {
        Client guest = Server.shared(Host.class, Storage.SQLITE).guest();

        assertThat(IntStream.range(0, 25)
                        .map(attempt -> signIn(guest, "nobody", "typo").status()))
                .containsOnly(401);
    }

    private static Client from(String address) {
        return server.guest().with("X-Forwarded-For", address);
    }

    private static int upload(String forwardedFor) {
        return server.admin()
                .with("X-Forwarded-For", forwardedFor)
                .upload("/api/files", "a.txt", new byte[1])
                .status();
    }
}
