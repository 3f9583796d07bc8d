package dev.genkan.secret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private final Secrets secrets = new Secrets("one installation's secret, long enough");

    @ParameterizedTest
    @ValueSource(strings = {"", "smtp password", "鍵 🔑 \n"})
    void whatIsEncryptedComesBackAndNeverLooksTheSameTwice(String text) {
        String encrypted = secrets.encrypt("mail", text);

        assertThat(secrets.decrypt("mail", encrypted)).contains(text);
        assertThat(secrets.encrypt("mail", text)).isNotEqualTo(encrypted);
    }

    @Test
    void anotherPurposeOrSecretReadsNothing() {
        String encrypted = secrets.encrypt("mail", "smtp password");

        assertThat(secrets.decrypt("oauth", encrypted)).isEmpty();
        assertThat(new Secrets("another installation's secret, as long").decrypt("mail", encrypted))
                .isEmpty();
    }

    @Test
    void everyChangedOrMissingByteIsNoticed() {
        byte[] whole = Base64.getDecoder().decode(secrets.encrypt("mail", "smtp password"));

        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            assertThat(secrets.decrypt("mail", Base64.getEncoder().encodeToString(changed)))
                    .isEmpty();
            assertThat(secrets.decrypt("mail", Base64.getEncoder().encodeToString(Arrays.copyOf(whole, at))))
                    .isEmpty();
        }
        assertThat(secrets.decrypt("mail", "not Base64!")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', ****",
        "1234567, ****",
        "12345678, ****5678",
        "sak_0123456789abcdef, ****cdef",
        "abcd🔑🔒🔓🗝, ****🔑🔒🔓🗝"
    })
    void aMaskShowsAtMostTheLastFourAndNeverMoreThanHalf(String secret, String shown) {
        assertThat(Secrets.mask(secret)).isEqualTo(shown);
    }

    @Test
    void savingAMaskKeepsTheSecret() {
        assertThat(Secrets.unlessMasked("****5678", "12345678")).isEqualTo("12345678");
        assertThat(Secrets.unlessMasked("****new!", "12345678")).isEqualTo("****new!");
        assertThat(Secrets.unlessMasked("", "12345678")).isEmpty();
    }
}
