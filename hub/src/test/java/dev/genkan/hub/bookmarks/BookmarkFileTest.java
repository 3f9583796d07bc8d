package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookmarkFileTest {

    @ParameterizedTest
    @CsvSource({
        "netscape.html, netscape-html", "pocket.html, pocket-html", "chrome.json, chrome-json",
        "firefox.json, firefox-json", "pinboard.json, pinboard-json", "pocket.csv, pocket-csv",
        "instapaper.csv, instapaper-csv", "raindrop.csv, raindrop-csv", "table.csv, csv"
    })
    void readsEachFormatHoweverItWasSaved(String name, String format) throws IOException {
        String text = Reading.fixture(name);
        Reading clean = Reading.of(text);
        assertThat(clean.format).isEqualTo(format);
        assertThat(clean.warnings).isEmpty();
        assertThat(clean.links)
                .extracting(Bookmark::url)
                .containsExactly("https://example.org/1", "https://example.org/2");
        assertThat(clean.links).extracting(Bookmark::title).containsExactly("Crème brûlée", "Two");
        assertThat(clean.links)
                .extracting(Bookmark::added)
                .containsExactly(Instant.parse("2023-11-14T22:13:20Z"), null);
        for (String saved : List.of(
                text, "\uFEFF" + text, text.replace("\n", "\r\n"), text.replace('\n', '\r'), "\n" + text + "\u001A")) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                assertThat(Reading.of(saved.getBytes(Charset.forName(charset))).links)
                        .as(charset)
                        .isEqualTo(clean.links);
            }
        }
        assertThat(Reading.of(text.getBytes(ISO_8859_1)).links).isEqualTo(clean.links);
    }

    @ParameterizedTest
    @ValueSource(strings = {"netscape.html", "chrome.json", "pinboard.json", "pocket.csv"})
    void passesOnWhatTheSinkThrows(String name) throws IOException {
        byte[] content = Reading.fixture(name).getBytes(UTF_8);
        RuntimeException failure = new UncheckedIOException(new CSVException("from the sink"));
        for (String failing : List.of("accept", "progress")) {
            BookmarkSink sink = (BookmarkSink) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {BookmarkSink.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals(failing)) {
                            throw failure;
                        }
                        return null;
                    });
            assertThatThrownBy(() -> Reading.readInto(sink, content)).isSameAs(failure);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"netscape.html", "pocket.html", "chrome.json", "firefox.json", "pinboard.json", "raindrop.csv"})
    void aFileCutAnywhereIsReadOrRefusedWithAMessage(String name) throws IOException {
        String text = Reading.fixture(name).strip();
        for (int length = 1; length < text.length(); length++) {
            try {
                Reading.of(text.substring(0, length));
                assertThat(name).doesNotEndWith(".json");
            } catch (UnreadableFile refusal) {
                if (name.endsWith(".json")) {
                    assertThat(refusal.remark().key()).as("at %d", length).isEqualTo("bookmarks.cutOff");
                }
            }
        }
    }

    @Test
    void namesTheWrongKindOfFile() {
        Map<String, String> kinds = Map.ofEntries(
                Map.entry("", "empty"),
                Map.entry("[ ]\n", "empty"),
                Map.entry("PK\3\4..part_000000.csv", "archive"),
                Map.entry("\37\213\10", "archive"),
                Map.entry("PK\3\4..[Content_Types].xml", "office"),
                Map.entry("%PDF-1.7", "pdf"),
                Map.entry("\211PNG\r\n", "image"),
                Map.entry("mozLz40\0", "jsonlz4"),
                Map.entry("SQLite format 3\0", "browserStore"),
                Map.entry("\1\2\3abc".repeat(50), "binary"),
                Map.entry("<!doctype html><body><dl><dt><a href=\"https://example.org\">A</a></dl>", "webPage"),
                Map.entry("{\"name\": \"https://example.org\"}", "otherJson"),
                Map.entry("name,address\nAda,1 Main Street\n", "unknown"),
                Map.entry("Dear Ada,\nsee https://example.org today.", "unknown"));
        kinds.forEach((content, kind) -> {
            UnreadableFile refusal = Reading.refusal(content.getBytes(ISO_8859_1));
            assertThat(refusal.remark().key()).isEqualTo("bookmarks." + kind);
            assertThat(refusal.unknownFormat()).isTrue();
        });
    }

    @Test
    void refusesAGiantField() {
        String giant = "x".repeat(2 * Limits.ENTRY);
        for (String text : List.of(
                Reading.netscape("<DT><A HREF=\"https://example.org\">" + giant),
                "[{\"href\": \"" + giant + "\"}]",
                "url,title\nhttps://example.org," + giant,
                "https://example.org\n" + giant)) {
            assertThat(Reading.refusal(text).remark().key()).isEqualTo("bookmarks.entryTooLarge");
        }
    }

    @Test
    void refusesEndlessNesting() {
        for (String text : List.of(
                Reading.netscape("<DT><H3>A</H3><DL>".repeat(50_000)),
                "{\"roots\": {\"a\": " + "{\"children\": [".repeat(50_000),
                "{\"roots\": " + "{\"custom_root\": ".repeat(50_000),
                "[".repeat(50_000))) {
            assertThat(Reading.refusal(text).remark().key()).isEqualTo("bookmarks.tooDeep");
        }
    }

    @Test
    void reportsRisingProgress() {
        Reading reading = Reading.of("https://example.org/a\n".repeat(20_000));
        assertThat(reading.links).hasSize(20_000);
        assertThat(reading.progress).isSorted().hasSizeBetween(10, 101).endsWith(1.0);
    }
}
