package dev.genkan.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.Misconfiguration;
import dev.genkan.testsupport.Server;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class HashesTest {
    @Test
    void theDefaultIsScryptAtFullCost() {
        Hashes hashes = hashes(Map.of());

        String hash = hashes.hash(Server.PASSWORD);

        // In hexadecimal: log2(N) = 17, r = 8, p = 1.
        assertThat(hash).startsWith("{scrypt}$110801$");
        assertThat(hashes.matches(Server.PASSWORD, hash)).isTrue();
        assertThat(hashes.isOutdated(hash)).isFalse();
        assertThat(hashes.isOutdated(cheap("scrypt").hash(Server.PASSWORD))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"argon2id, {argon2id}$argon2id$", "bcrypt, {bcrypt}$2a$10$"})
    void anotherAlgorithmIsASettingAndItsHashesOutliveIt(String algorithm, String prefix) {
        String hash = cheap(algorithm).hash(Server.PASSWORD);

        assertThat(hash).startsWith(prefix);
        assertThat(cheap(algorithm).isOutdated(hash)).isFalse();
        assertThat(cheap("scrypt").matches(Server.PASSWORD, hash)).isTrue();
        assertThat(cheap("scrypt").isOutdated(hash)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"scrypt", "argon2id", "bcrypt"})
    void aLongPasswordCountsInFull(String algorithm) {
        Hashes hashes = cheap(algorithm);

        String hash = hashes.hash("山".repeat(25));

        assertThat(hashes.matches("山".repeat(25), hash)).isTrue();
        assertThat(hashes.matches("山".repeat(24) + "川", hash)).isFalse();
        assertThat(hashes.matches("山".repeat(25), hashes.hash("山".repeat(24)))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "plain", "{noop}plain", "{scrypt}$x$y$z", "{argon2id}$argon2id$v=19", "$2b$10$short"})
    void whatIsNoHashNeverMatches(String stored) {
        assertThat(cheap("scrypt").matches("plain", stored)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"bcrypt-cost, 9", "scrypt-cost, 1000"})
    void aBadCostIsRefused(String setting, String value) {
        assertThatThrownBy(() -> hashes(Map.of("password." + setting, value)))
                .rootCause()
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining(setting);
    }

    private static Hashes cheap(String algorithm) {
        return hashes(
                Map.of("password.algorithm", algorithm, "password.scrypt-cost", "16", "password.bcrypt-cost", "10"));
    }

    private static Hashes hashes(Map<String, String> settings) {
        return new Hashes(new Binder(new MapConfigurationPropertySource(settings))
                .bindOrCreate("password", PasswordProperties.class));
    }
}
