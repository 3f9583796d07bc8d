package dev.genkan.hub;

import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.secret.RandomTokens;
import dev.genkan.testsupport.Client;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A collection as the API shows it, in a form that does not depend on its ids. */
final class Snapshot {
    private static final Pattern FILE = Pattern.compile("/api/assets/[\\w-]+/file");
    private static final Pattern CARD = Pattern.compile("(?<=/cards/)\\d+");

    private Snapshot() {}

    /** A card is known by its place, and a file by its content. */
    static JsonNode of(Client user) {
        List<JsonNode> cards = all(user, "/api/cards");
        List<JsonNode> tags = all(user, "/api/tags");
        List<String> ids = cards.stream().map(card -> card.get("id").asString()).toList();
        for (JsonNode card : cards) {
            ((ObjectNode) card)
                    .putPOJO(
                            "related",
                            texts(card.get("related")).stream()
                                    .map(ids::indexOf)
                                    .toList())
                    .remove("id");
        }
        for (JsonNode tag : tags) {
            List<String> inTag = user.get(
                            "/api/cards?limit=100&tag=" + tag.get("id").asString())
                    .items("id");
            ((ObjectNode) tag)
                    .putPOJO("cards", inTag.stream().map(ids::indexOf).toList())
                    .remove("id");
        }
        String json = JsonMapper.shared()
                .writeValueAsString(Map.of(
                        "cards",
                        cards,
                        "tags",
                        tags,
                        "appearance",
                        user.get("/api/appearance").json()));
        json = FILE.matcher(json).replaceAll(path -> digest(user, path.group()));
        return JsonMapper.shared().readTree(CARD.matcher(json).replaceAll(id -> "#" + ids.indexOf(id.group())));
    }

    static String digest(Client user, String path) {
        return HexFormat.of()
                .formatHex(
                        RandomTokens.sha256().digest(user.get(path).expect(200).bytes()));
    }

    /** Every recorded value must be there still. Later versions may add members. */
    static void assertKeeps(JsonNode now, JsonNode recorded, String where) {
        if (recorded.isObject()) {
            recorded.forEachEntry((name, value) -> assertKeeps(now.path(name), value, where + "/" + name));
        } else if (recorded.isArray()) {
            assertThat(now.size()).as("the length of %s", where).isEqualTo(recorded.size());
            IntStream.range(0, recorded.size())
                    .forEach(index -> assertKeeps(now.path(index), recorded.get(index), where + "/" + index));
        } else {
            assertThat(now).as(where).isEqualTo(recorded);
        }
    }
}
