package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Behind a proxy that ends HTTPS, with rate limits on. */
class PublicSiteTest {
    private static Server server;

    @BeforeAll
    static void start() {
        List<String> settings = new ArrayList<>(Storage.POSTGRESQL.fresh());
        settings.addAll(INBOX.settings(
                "GENKAN_URL=https://links.example.org",
                "GENKAN_TRUSTED_PROXIES=127.0.0.1",
                "genkan.rate-limit.enabled=true",
                "genkan.rate-limit.presets.auth=1000"));
        server = Server.start(Host.class, settings);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theMailedLinkUsesThePublicAddress() {
        Client user = server.newUser();
        Client proxied = server.guest()
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "other.example")
                .with("Origin", "https://links.example.org");

        ReceivedMail mail = Mailed.resetMail(proxied, user.email());

        assertThat(mail.link()).startsWith("https://links.example.org/auth/reset?token=");
        assertThat(mail.header("From")).isEqualTo("Genkan <noreply@links.example.org>");
        assertThat(proxied.form("/auth/reset", "token", mail.token(), "password", Mailed.NEW_PASSWORD)
                        .header("Location"))
                .isEqualTo("/login");
    }

    @Test
    void anAddressGetsFiveAnHourWhetherOrNotItHasAnAccount() {
        Client user = server.newUser();

        for (String address : List.of(user.email(), "unknown@example.org")) {
            assertThat(Together.run(7, index -> forgot(address).status()))
                    .containsExactlyInAnyOrder(202, 202, 202, 202, 202, 429, 429);
            assertThat(forgot(address.replace("@", "+tag@").toUpperCase(Locale.ROOT))
                            .expect(429)
                            .header("Retry-After"))
                    .isNotEmpty();
        }

        Mailed.signInMail(server.guest(), user.email());
        assertThat(INBOX.all(user.email()))
                .filteredOn(mail -> mail.subject().startsWith("Reset"))
                .hasSize(5);
        server.clock().advance(Duration.ofHours(1));
        forgot(user.email()).expect(202);
    }

    @Test
    void linksExpire() {
        Client user = server.newUser();
        String verify = INBOX.next(user.email(), "Verify").token();
        String reset = Mailed.resetMail(server.guest(), user.email()).token();
        String link = Mailed.signInMail(server.guest(), user.email()).token();

        livesFor(Duration.ofMinutes(10), "/auth/link?token=" + link);
        livesFor(Duration.ofMinutes(50), "/auth/reset?token=" + reset);
        livesFor(Duration.ofHours(23), "/auth/verify-email?token=" + verify);
    }

    private static void livesFor(Duration time, String path) {
        server.guest().get(path).expect(200);
        server.clock().advance(time);
        server.guest().get(path).expect(400);
    }

    private static Answer forgot(String address) {
        return server.guest().post("/api/auth/forgot", Map.of("email", address));
    }
}
