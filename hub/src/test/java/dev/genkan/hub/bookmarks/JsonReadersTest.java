package dev.genkan.hub.bookmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReadersTest {

    @Test
    void findsFolderNamesThatFollowTheirChildren() throws IOException {
        assertThat(Reading.of(Reading.fixture("chrome.json")).links)
                .extracting(Bookmark::folders)
                .containsExactly(List.of("Bar", "Garden"), List.of("Bar"));
    }

    @Test
    void readsFirefoxDescriptionsAndTags() throws IOException {
        List<Bookmark> links = Reading.of(Reading.fixture("firefox.json")).links;
        assertThat(links.get(0).description()).isEqualTo("Sweet");
        assertThat(links.get(1).tags()).containsExactly("a", "b");
    }

    @Test
    void forgivesCommentsAndTrailingCommas() {
        assertThat(Reading.of("// Mine\n[{\"href\": \"https://example.org\",},]").links)
                .hasSize(1);
    }

    @Test
    void skipsEntriesWithoutAnAddress() {
        Reading reading = Reading.of("[{\"href\": null}, 7, {\"href\": \"https://example.org\", \"tags\": [\"a b\"]}]");
        assertThat(reading.skipped).containsExactly("ENTRY 1 bookmarks.noAddress", "ENTRY 2 bookmarks.noAddress");
        assertThat(reading.only().tags()).containsExactly("a b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{\"href\": \"a\"}\n{\"href\": \"b\"}]", "[{\"href\": \"a\"}]\n[{\"href\": \"b\"}]"})
    void namesTheDamagedLine(String text) {
        UnreadableFile refusal = Reading.refusal(text);
        assertThat(refusal.remark()).isEqualTo(Remark.of("bookmarks.brokenJson", 2));
        assertThat(refusal.unknownFormat()).isFalse();
    }
}
