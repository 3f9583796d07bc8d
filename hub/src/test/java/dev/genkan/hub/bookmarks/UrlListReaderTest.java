package dev.genkan.hub.bookmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UrlListReaderTest {

    @Test
    void accountsForEveryLine() {
        Reading reading = Reading.of("""
                My reading
                https://example.org/1

                  - <http://attic:8096/>
                javascript:void(0)
                https://example.org/2 | Two
                https://example.org/4,5
                """);
        assertThat(reading.format).isEqualTo("url-list");
        assertThat(reading.links)
                .extracting(Bookmark::url)
                .containsExactly(
                        "https://example.org/1",
                        "http://attic:8096/",
                        "javascript:void(0)",
                        "https://example.org/2",
                        "https://example.org/4,5");
        assertThat(reading.links.get(3).title()).isEqualTo("Two");
        assertThat(reading.skipped).containsExactly("LINE 1 bookmarks.notAnAddress");
    }

    @Test
    void commasInEveryAddressMakeNoTable() {
        assertThat(Reading.of("https://example.org/@52.5,13.4,12z\n").only().url())
                .endsWith(",12z");
    }

    @Test
    void warnsOfASpaceThatMayBelongToTheAddress() {
        assertThat(Reading.of("https://example.org/my file.pdf").warningKeys())
                .containsExactly("bookmarks.textAfterAddress");
    }
}
