package dev.genkan.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalPathsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/a/b?c=d#e",
                "/a%20b",
                "/100%",
                "/search?q=%5C%2F%2F",
                "/a?next=https://example.org",
                "/a..b/.c"
            })
    void aLocalPathIsKept(String path) {
        assertThat(LocalPaths.orElse(path, "/fallback")).isEqualTo(path);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "inner",
                " /inner",
                "https://example.org",
                "javascript:alert(1)",
                "//example.org",
                "/\\example.org",
                "/\t/example.org",
                "/a\r\nX: y",
                "/a\u2028b",
                "/%2Fexample.org",
                "/%5Cexample.org",
                "/%255Cexample.org",
                "/%09/example.org",
                "/a%00",
                "/.//example.org",
                "/../other",
                "/%2e%2e/other",
                "/..;/other"
            })
    void anythingElseFallsBack(String candidate) {
        assertThat(LocalPaths.orElse(candidate, "/fallback")).isEqualTo("/fallback");
    }

    @Test
    void theLimitIs2048Characters() {
        String longest = "/" + "a".repeat(2047);

        assertThat(LocalPaths.orElse(longest, "/")).isEqualTo(longest);
        assertThat(LocalPaths.orElse(longest + "a", "/")).isEqualTo("/");
    }

    @Test
    void whatAHeaderCannotCarryIsEncoded() {
        assertThat(LocalPaths.orElse("/é x?q=山", "/")).isEqualTo("/%C3%A9%20x?q=%E5%B1%B1");
    }

    @Test
    void aParameterIsEncodedAndAnEmptyOneLeftOut() {
        assertThat(LocalPaths.withParameter("/a?b=c", "next", "/d?e&f")).isEqualTo("/a?b=c&next=%2Fd%3Fe%26f");
        assertThat(LocalPaths.withParameter("/a", "next", "")).isEqualTo("/a");
    }
}
