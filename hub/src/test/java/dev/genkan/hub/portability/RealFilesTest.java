package dev.genkan.hub.portability;

import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Real exports, through the whole hub and out again. */
class RealFilesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("samples"), "bookmarks");

    @OnBothDatabases
    void everySampleGivesTheCardsThatItHolds(Storage storage) throws IOException {
        assumeTrue(Files.isDirectory(SAMPLES), "The sample files are not beside this checkout");
        JsonNode samples = new JsonMapper().readTree(SAMPLES.resolve("expected.json"));
        assertThat(samples.size()).isEqualTo(17);

        for (Map.Entry<String, JsonNode> sample : samples.properties()) {
            Client user = newUser(storage);
            JsonNode expected = sample.getValue();
            JsonNode report = user.upload("/api/import", "file", Files.readAllBytes(SAMPLES.resolve(sample.getKey())))
                    .expect(200)
                    .json();

            assertThat(report.get("format")).isEqualTo(expected.get("format"));
            assertThat(report.get("added").asInt())
                    .as(sample.getKey())
                    .isEqualTo(expected.get("distinct_http_urls").asInt());
            assertThat(report.get("added").asInt() + report.get("skipped").size())
                    .isEqualTo(expected.get("entries").asInt());
            Map<String, JsonNode> cards = all(user, "/api/cards").stream()
                    .collect(Collectors.toMap(card -> card.get("url").asString(), card -> card));
            expected.get("spot_checks")
                    .valueStream()
                    .filter(spot -> spot.get("url").asString().startsWith("http"))
                    .forEach(spot -> assertMatches(cards.get(spot.get("url").asString()), spot));
            ExportTest.assertReadsBack(storage, user);
        }
    }

    private static void assertMatches(JsonNode card, JsonNode spot) {
        assertThat(card.get("name")).isEqualTo(spot.get("title"));
        assertThat(card.get("description")).isEqualTo(spot.get("description"));
        assertThat(card.get("content").asString()).isEqualTo(spot.path("note").asString(""));
        if (spot.has("unread")) {
            assertThat(card.get("unread")).isEqualTo(spot.get("unread"));
        }
        assertThat(lowerCase(texts(card.get("tags")).stream()))
                .isEqualTo(lowerCase(
                        Stream.concat(texts(spot.get("folders")).stream(), texts(spot.get("tags")).stream())));
        if (!spot.get("added").isNull()) {
            assertThat(Instant.parse(card.get("createdAt").asString()).truncatedTo(ChronoUnit.SECONDS))
                    .isEqualTo(Instant.parse(spot.get("added").asString()));
        }
    }

    // A folder "PHP" and a tag "php" are one tag.
    private static List<String> lowerCase(Stream<String> names) {
        return names.map(name -> name.toLowerCase(Locale.ROOT)).distinct().toList();
    }
}
