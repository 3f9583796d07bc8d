package dev.genkan.hub.portability;

import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.texts;
import static dev.genkan.hub.portability.Archives.content;
import static dev.genkan.hub.portability.Archives.load;
import static dev.genkan.hub.portability.Archives.named;
import static dev.genkan.hub.portability.Archives.pack;
import static dev.genkan.hub.portability.Archives.send;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import dev.genkan.hub.collection.References;
import dev.genkan.secret.RandomTokens;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SakuraNavTest {
    private static final Path SAMPLES = Path.of(System.getProperty("samples", "absent"), "sakuranav");

    @ParameterizedTest
    @CsvSource({
        "SQLITE,clean",
        "SQLITE,incremental",
        "SQLITE,overwrite",
        "POSTGRESQL,clean",
        "POSTGRESQL,incremental",
        "POSTGRESQL,overwrite"
    })
    void aRealExportComesInWithNothingLost(Storage storage, String mode) throws IOException {
        assumeTrue(Files.isDirectory(SAMPLES), "The real files are not at " + SAMPLES);
        JsonNode expected = JsonMapper.shared().readTree(SAMPLES.resolve("export-a.expected.json"));
        byte[] zip = Files.readAllBytes(SAMPLES.resolve("export-a.zip"));
        Client user = newUser(storage);

        JsonNode report = send(user, mode, zip).expect(200).json();

        assertThat(report.get("added").asInt()).isEqualTo(40);
        assertThat(report.get("warnings")).isEmpty();
        assertThat(names(user, "")).isEqualTo(texts(expected.get("cardsAsDisplayed")));
        assertThat(user.get("/api/tags").items("name")).isEqualTo(texts(expected.get("tagsInOrder")));
        expected.get("perTagAsDisplayed")
                .forEachEntry((tag, cards) ->
                        assertThat(names(user, "tag=" + tagId(user, tag))).isEqualTo(texts(cards)));
        Map<String, JsonNode> cards = all(user, "/api/cards").stream()
                .collect(toMap(card -> card.get("name").asString(), card -> card));
        assertFields(expected, cards);
        assertReferences(user, expected, cards);
        assertThat(search(user, "replace disk")).containsExactly("NAS");
        assertThat(user.get("/").html().select(".names a").eachAttr("href")).contains("https://router.home.example");
        assertThat(content(user).get("tables/card.jsonl")).contains("\"site_online_check_frequency\":\"1d\"");
        assertThat(load(user, "incremental", zip)).containsExactly(0, 0, 40, 0);
        assertThat(load(user, "overwrite", zip)).containsExactly(0, 0, 40, 0);
        if (storage == Storage.SQLITE && mode.equals("clean")) {
            Page page = Chromium.open(user, 1440, 900);
            page.navigate("/");
            Chromium.look(page, "sakuranav");
        }
    }

    @Test
    void anOlderShapeWithTracesOfItsOwnImporterGivesWhatIsThere() {
        Client user = newUser(Storage.SQLITE);
        String data = """
            {"tags": [{"id": "t1", "name": "Work"}, {"id": "t2", "name": "work", "sort_order": 1}],
             "sites": [
               {"id": "a", "name": "A", "url": "a.test", "description": "old", "is_pinned": 1, "notes": "memo", "icon_url": "/api/assets/asset-1/file",
                "todos": "[{\\"text\\":\\"t\\",\\"completed\\":true,\\"noteId\\":\\"n\\"}]", "created_at": "2024-03-05 06:30:00"},
               {"id": "b", "name": "B", "url": "https://b.test", "icon_url": "/api/assets/asset-gone/file"},
               {"id": "q", "name": "Q", "url": "#", "card_type": "qq", "card_data": "{\\"qqNumber\\":\\"1\\"}", "description": "hint"},
               {"id": "n", "name": "N", "card_type": "note", "card_data": "{\\"content\\":\\"[x](sakura-site://gone) [y](sakura-site://a)\\"}"}],
             "site_tags": [{"site_id": "a", "tag_id": "t1"}, {"site_id": "a", "tag_id": "t2"}, {"site_id": "b", "tag_id": "t2"}, {"site_id": "gone", "tag_id": "t1"}],
             "site_relations": [{"source_site_id": "a", "target_site_id": "b"}],
             "appearances": [{"theme": "dark", "wallpaper_asset_id": "asset-1", "font_preset": "serif", "overlay_opacity": 0.62}],
             "notificationChannels": [{"name": "hook"}]}""";

        JsonNode report = send(user, "clean", export("\"hasAppearance\": true", data))
                .expect(200)
                .json();

        assertThat(report.get("warnings")).hasSize(5);
        JsonNode site = named(user, "A");
        assertThat(Stream.of("description", "content", "pinned", "createdAt")
                        .map(field -> site.get(field).asString()))
                .containsExactly("old", "memo", "true", "2024-03-05T06:30:00Z");
        assertThat(site.at("/todos/0/note").asString())
                .isEqualTo("/cards/" + named(user, "N").get("id").asString());
        assertThat(user.get(site.get("icon").asString()).header("Content-Type")).isEqualTo("image/png");
        assertThat(texts(site.get("related")))
                .containsExactly(named(user, "B").get("id").asString());
        assertThat(named(user, "Q").get("description").asString()).isEqualTo("hint");
        assertThat(named(user, "N").get("content").asString())
                .isEqualTo("[x](/cards/0) [y](/cards/" + site.get("id").asString() + ")");
        assertThat(user.get("/api/tags").items("count")).containsExactly("2");
        JsonNode dark = user.get("/api/appearance").json().get("dark");
        assertThat(List.of(dark.get("font").asString(), dark.get("overlay").asString(), dark.get("wallpaper")))
                .containsExactly("serif", "62", site.get("icon"));
    }

    @Test
    void cleanLeavesWhatTheFileCannotHold() {
        Client user = newUser(Storage.SQLITE);
        String wallpaper = picture(user, 3);
        user.patch("/api/appearance/light", Map.of("wallpaper", wallpaper)).expect(200);
        note(user, "kept", "text");
        save(user, "gone", "https://gone.test/", "old");
        String data = "{\"cards\": [{\"id\": \"a\", \"name\": \"new\", \"site_url\": \"https://a.test\"}]}";

        assertThat(load(user, "clean", export("\"sitesOnly\": true", data))).containsExactly(1, 0, 0, 1);
        assertThat(names(user, "")).containsExactly("kept", "new");
        assertThat(load(user, "clean", export("\"sitesOnly\": false", data))).containsExactly(1, 0, 0, 2);
        assertThat(user.get("/api/appearance").json().at("/light/wallpaper").asString())
                .isEqualTo(wallpaper);
    }

    @Test
    void aWholeInstallationIsSentToItsCommand() {
        assertThat(send(newUser(Storage.SQLITE), "clean", pack(Map.of("database/sakuranav.sqlite", "")))
                        .text())
                .contains("migrate-sakuranav");
    }

    @Test
    void theSignatureIsChecked() {
        Client user = newUser(Storage.SQLITE);
        String signature = "\"dataSignature\": \"77cfa603cbb3c64f300b279ee53929a5b61768ddb72481cb2ca974d723753f2d\"";
        String data = "{\"tags\":[],\"cards\":[],\"card_tags\":[],\"card_relations\":[]}";

        send(user, "clean", export(signature, data)).expect(200);
        assertThat(send(user, "clean", export(signature, data + " "))
                        .expect(400)
                        .code())
                .isEqualTo("SIGNATURE_MISMATCH");
    }

    private static void assertFields(JsonNode expected, Map<String, JsonNode> cards) {
        for (JsonNode site : expected.get("siteCards")) {
            JsonNode card = cards.get(site.get("name").asString());
            assertThat(values(List.of(card), "url", "description", "content"))
                    .isEqualTo(values(List.of(site), "url", "description", "notes"));
            assertThat(values(card.get("alternates"), "url", "label"))
                    .isEqualTo(values(site.get("alternateUrls"), "url", "label"));
            assertThat(values(card.get("todos"), "text", "done"))
                    .isEqualTo(values(site.get("todos"), "text", "completed"));
        }
        for (JsonNode social : expected.get("socialCards")) {
            JsonNode card = cards.get(social.get("name").asString());
            assertThat(String.join("", values(List.of(card), "type", "url", "identity", "description")))
                    .isEqualTo(String.join("", values(List.of(social), "type", "identity", "hint")));
        }
    }

    private static void assertReferences(Client user, JsonNode expected, Map<String, JsonNode> cards) {
        for (JsonNode asset : expected.get("assets")) {
            JsonNode holder = asset.has("tag")
                    ? user.get("/api/tags/" + tagId(user, asset.get("tag").asString()))
                            .json()
                    : cards.get(asset.get("card").asString());
            assertThat(References.files(holder.toString()).stream()
                            .map(id -> HexFormat.of()
                                    .formatHex(RandomTokens.sha256()
                                            .digest(user.get(References.file(id))
                                                    .expect(200)
                                                    .bytes()))))
                    .contains(asset.get("sha256").asString());
        }
        cards.forEach((name, card) -> assertThat(texts(card.get("related")))
                .isEqualTo(expected.get("relations")
                        .valueStream()
                        .filter(relation -> relation.get("from").asString().equals(name)
                                && relation.get("enabled").asBoolean())
                        .sorted(Comparator.comparing(
                                relation -> relation.get("order").asInt()))
                        .map(relation -> cards.get(relation.get("to").asString())
                                .get("id")
                                .asString())
                        .toList()));
        assertThat(content(user).get("tables/relation.jsonl").lines())
                .hasSize(expected.get("relations").size());
        for (JsonNode link : expected.get("noteReferences")) {
            assertThat(cards.get(link.get("note").asString()).get("content").asString())
                    .contains("(/cards/"
                            + cards.get(link.get("site").asString()).get("id").asString() + ")");
        }
    }

    private static List<String> values(Iterable<JsonNode> entries, String... fields) {
        return StreamSupport.stream(entries.spliterator(), false)
                .flatMap(entry -> Stream.of(fields)
                        .map(field -> entry.get(field).isNull()
                                ? ""
                                : entry.get(field).asString()))
                .toList();
    }

    // The one file is a PNG, whatever its name says.
    private static byte[] export(String manifest, String data) {
        return pack(Map.of(
                "manifest.json",
                "{\"signature\": \"__sakuranav__\", \"version\": 5, " + manifest + "}",
                "data.json",
                data,
                "assets/asset-1.JPG",
                new String(Pictures.png(2, 2), ISO_8859_1)));
    }
}
