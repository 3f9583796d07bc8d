package dev.genkan.hub.bookmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Real exports, which are kept outside the project for their licences. */
class SamplesTest {

    private static final Path SAMPLES = Path.of(System.getProperty("samples", "samples"), "bookmarks");

    @Test
    void everySampleGivesWhatIsExpected() throws IOException {
        assumeTrue(Files.isDirectory(SAMPLES), "The sample exports are not in " + SAMPLES);
        JsonNode expected = JsonMapper.shared().readTree(SAMPLES.resolve("expected.json"));
        assertThat(expected.size()).isGreaterThanOrEqualTo(17);
        for (String name : expected.propertyNames()) {
            check(name, Reading.of(Files.readAllBytes(SAMPLES.resolve(name))), expected.get(name));
        }
    }

    private static void check(String name, Reading reading, JsonNode expected) {
        assertThat(reading.format).as(name).isEqualTo(expected.get("format").asString());
        assertThat(reading.skipped).as(name).isEmpty();
        assertThat(reading.warnings).as(name).isEmpty();
        assertThat(reading.links).as(name).hasSize(expected.get("entries").asInt());
        List<String> web = reading.links.stream()
                .map(Bookmark::url)
                .filter(url -> url.matches("https?://.*"))
                .toList();
        assertThat(web).as(name).hasSize(expected.get("http_entries").asInt());
        assertThat(Set.copyOf(web))
                .as(name)
                .hasSize(expected.get("distinct_http_urls").asInt());
        for (JsonNode spot : expected.get("spot_checks")) {
            assertThat(reading.links)
                    .as(name)
                    .filteredOn(link -> link.url().equals(spot.get("url").asString()))
                    .singleElement()
                    .satisfies(link -> check(link, spot));
        }
    }

    private static void check(Bookmark link, JsonNode spot) {
        assertThat(link.title()).isEqualTo(spot.get("title").asString());
        assertThat(link.description()).isEqualTo(spot.get("description").asString());
        assertThat(link.note()).isEqualTo(spot.path("note").asString(""));
        assertThat(link.tags())
                .isEqualTo(
                        spot.get("tags").valueStream().map(JsonNode::asString).toList());
        assertThat(link.folders())
                .isEqualTo(spot.get("folders")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
        assertThat(
                        link.added() == null
                                ? null
                                : link.added().truncatedTo(ChronoUnit.SECONDS).toString())
                .isEqualTo(spot.get("added").stringValue(null));
        if (spot.has("unread")) {
            assertThat(link.unread()).isEqualTo(spot.get("unread").asBoolean());
        }
    }
}
