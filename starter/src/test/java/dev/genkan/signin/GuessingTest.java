package dev.genkan.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Together;
import java.util.List;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class GuessingTest {
    private static final String FROM = "X-Forwarded-For";

    @Test
    void guessingFromManyAddressesIsSlowedWhileTheOwnerGetsIn() {
        try (Server server = Server.start(
                Host.class, List.of("genkan.rate-limit.enabled=true", "genkan.trusted-proxies=127.0.0.1"))) {
            String owner = server.newUser().username();
            Client browser = server.guest();
            signIn(browser.with(FROM, "192.0.2.1"), owner, Server.PASSWORD).expect(200);

            List<Answer> guesses = Together.run(
                    32, index -> signIn(server.guest().with(FROM, "203.0.113." + index), owner, "guess" + index));

            assertThat(guesses).extracting(Answer::status).containsOnly(401, 429);
            // Strangers are now admitted one at a time, so several at once show who is exempt.
            assertThat(Together.run(
                            6,
                            index -> signIn(server.guest().with(FROM, "192.0.2.1"), owner, "typo")
                                    .status()))
                    .as("from the owner's last address")
                    .containsOnly(401);
            assertThat(Together.run(
                            6,
                            index -> signIn(browser.copy().with(FROM, "198.51.100." + index), owner, Server.PASSWORD)
                                    .status()))
                    .as("in the owner's browser")
                    .containsOnly(200);
            signIn(server.guest().with(FROM, "203.0.113.1"), "root", Server.PASSWORD)
                    .expect(200);
        }
    }
}
