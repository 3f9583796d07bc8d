package dev.genkan.hub.address;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebAddressTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://example.org           | https://example.org/
            HTTPS://Example.ORG:443/a/    | https://example.org/a
            http://example.org:80/?       | http://example.org#
            https://bücher.example/Küche  | https://xn--bcher-kva.example/K%c3%bcche
            https://example.org/a b       | https://example.org/a%20b
            https://example.org/%7Ea      | https://example.org/~a
            """)
    void spellingsOfOnePageAreEqual(String one, String other) {
        assertThat(normalised(one)).isEqualTo(normalised(other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://example.org/A      | https://example.org/a
            http://example.org/        | https://example.org/
            https://example.org/?a=1   | https://example.org/?a=2
            https://example.org/#/one  | https://example.org/#/two
            https://example.org/a%2Fb  | https://example.org/a/b
            http://attic:8096/         | http://attic/
            https://www.example.org/   | https://example.org/
            """)
    void whatCouldBeTwoPagesDiffers(String one, String other) {
        assertThat(normalised(one)).isNotEqualTo(normalised(other));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:void(0)",
                "place:sort=8",
                "example.org",
                "https://",
                "https:///a",
                "https://a b/",
                "https://example.org:port/",
                "https://example.org/\nx",
                "ftp://example.org/"
            })
    void otherTextIsNoAddress(String text) {
        assertThat(WebAddress.parse(text)).isEmpty();
    }

    @Test
    void theSiteIsTheHostAndNeverTheUserPart() {
        assertThat(WebAddress.parse("https://bank.example@www.other.example/")
                        .orElseThrow()
                        .site())
                .isEqualTo("other.example");
        assertThat(WebAddress.parse("http://[::1]:8080/").orElseThrow().site()).isEqualTo("[::1]");
    }

    private static String normalised(String text) {
        return WebAddress.parse(text).orElseThrow().normalised();
    }
}
