package dev.genkan.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.signIn;

import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportedHashesTest {
    private static final String PLAIN = "Plain123";
    private static final String UNICODE = "Sakura桜pässwort9";
    private static final String SAKURANAV_PLAIN = "36a457afc6e4546776a1c837354f0589:"
            + "934e0765a1fca556ece0f70f26d750ee05cbda91b3d4a2b5c45fd3db57c75082"
            + "8a99aa104d2cd73bf28cf12540121a10f5554eb9637d7376f9ae5a0454210162";
    private static final String SAKURANAV_UNICODE = "98fcab1ec9d128ca78efb84233455a45:"
            + "8f2b42504e81528be7b272d4cd69e3e7de5c859886f682a5e289cdd9d96e1e2e"
            + "d3b0ab3802619ebb93e310a762c2231f76bb498c10bde7b803797e09d2330702";

    @OnBothDatabases
    void thoseOfSakuraNavAreUpgradedAtSignIn(Storage storage) {
        assertUpgraded(storage, "sakura1", SAKURANAV_PLAIN, PLAIN);
        assertUpgraded(storage, "sakura2", SAKURANAV_UNICODE, UNICODE);
    }

    @OnBothDatabases
    void thoseOfBcryptjsAreUpgradedAtSignIn(Storage storage) {
        assertUpgraded(storage, "bcryptjs1", "$2b$10$9DqjmN7l/TOEtLEFdmqhb.HH4MCVDkXQOrPXqDdDpM2EZZOewdqoa", PLAIN);
        assertUpgraded(storage, "bcryptjs2", "$2b$10$s7imCksdM3cnUuGITta/kefioyn.qcWOdhhXYN5DBI9laJddGCbAe", UNICODE);
    }

    @Test
    void aStraySpaceThatSakuraNavForgivesDoesNotBecomePartOfThePassword() {
        Server server = Server.shared(Host.class, Storage.SQLITE);
        server.bean(Accounts.class).createWithHash("spacious", null, SAKURANAV_PLAIN);

        signIn(server.guest(), "spacious", PLAIN + " ").expect(200);

        signIn(server.guest(), "spacious", PLAIN).expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "null", Server.PASSWORD})
    void noHashNeverMatches(String password) {
        assertThat(Server.shared(Host.class, Storage.SQLITE)
                        .bean(Passwords.class)
                        .matches(password, null))
                .isFalse();
    }

    private static void assertUpgraded(Storage storage, String username, String hash, String password) {
        Server server = Server.shared(Host.class, storage);
        Accounts accounts = server.bean(Accounts.class);
        String id = accounts.createWithHash(username, null, hash).id();
        signIn(server.guest(), username, password + "x").expect(401);
        assertThat(accounts.login(id).orElseThrow().passwordHash()).isEqualTo(hash);
        Client first = server.guest();

        signIn(first, username, password).expect(200);

        assertThat(accounts.login(id).orElseThrow().passwordHash()).startsWith("{scrypt}");
        signIn(server.guest(), username, password).expect(200);
        assertSignedIn(first);
    }
}
