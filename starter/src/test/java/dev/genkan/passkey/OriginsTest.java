package dev.genkan.passkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {
    @ParameterizedTest
    @CsvSource({
        "https://links.example.org/hub, anything.example, https://links.example.org",
        "https://links.example.org:8443, localhost, https://links.example.org:8443",
        "https://bücher.example, bücher.example, https://xn--bcher-kva.example",
        "http://localhost:9000, localhost, http://localhost:9000",
        "http://127.0.0.1:8080, localhost, http://localhost:8080",
        "http://nas.example, nas.example,",
        "http://localhost:8080, nas.example,",
        "https://192.0.2.7, 192.0.2.7,",
        "https://[2001:db8::7], [2001:db8::7],"
    })
    void passkeysAreForThePublicHttpsNameOrForLocalhost(String publicUrl, String host, @Nullable String expected) {
        var local = new Origins.Origin("http", "localhost", 8080);

        assertThat(Origins.choose(publicUrl, host, local).map(Object::toString))
                .isEqualTo(Optional.ofNullable(expected));
    }
}
