package dev.genkan.hub.card;

import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.texts;
import static dev.genkan.hub.Visits.total;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CardsTest {

    @OnBothDatabases
    void textComesBackAsTypedAndShowsAsText(Storage storage) {
        Client user = newUser(storage);
        String title = "List<String> & <b> 🍜 '); --";
        String id = save(user, title, "https://example.org/?a=1&b=\"2\"", "<i>z</i>", "a, b", "A, B", " ");

        JsonNode card = user.get("/api/cards/" + id).expect(200).json();
        assertThat(card.get("id").isString()).isTrue();
        assertThat(card.get("name").asString()).isEqualTo(title);
        assertThat(card.get("type").asString()).isEqualTo("site");
        assertThat(texts(card.get("tags"))).containsExactly("<i>z</i>", "a, b");
        Document page = user.get("/").expect(200).html();
        assertThat(page.select(".names a").text()).isEqualTo(title);
        assertThat(page.select(".names a").attr("href")).isEqualTo("https://example.org/?a=1&b=\"2\"");
        assertThat(page.select("b, i")).isEmpty();
    }

    @OnBothDatabases
    void unusualHostsAreSavedAsTyped(Storage storage) {
        Client user = newUser(storage);
        List<String> addresses = List.of(
                "http://attic:8096/", "https://label_printer.example.org/", "https://example.org/" + "é".repeat(9_000));
        addresses.forEach(address -> save(user, "", address));

        assertThat(user.get("/api/cards").items("url")).containsExactlyInAnyOrderElementsOf(addresses);
        assertThat(names(user, "")).contains("attic", "label_printer.example.org");
    }

    @OnBothDatabases
    void anotherSpellingLeadsToTheExistingCard(Storage storage) {
        Client user = newUser(storage);
        String first = save(user, "First", "https://example.org");
        String other = save(user, "Other", "https://example.org/other");

        Answer again =
                user.post("/api/cards", Map.of("url", "https://example.org/")).expect(409);
        assertThat(again.json().get("existingId").asString()).isEqualTo(first);
        user.patch("/api/cards/" + other, Map.of("url", "https://EXAMPLE.org/")).expect(409);
        assertThat(user.form("/cards", "url", "https://example.org/")
                        .expect(409)
                        .html()
                        .select(".twin")
                        .attr("hx-get"))
                .isEqualTo("/cards/" + first + "/edit");
    }

    @OnBothDatabases
    void oneAddressSavedManyTimesAtOnceGivesOneCard(Storage storage) {
        Client user = newUser(storage);

        assertThat(Together.run(
                        6,
                        n -> user.post("/api/cards", Map.of("url", "https://example.org/"))
                                .status()))
                .containsOnly(201, 409)
                .containsOnlyOnce(201);
    }

    @OnBothDatabases
    void aPatchChangesOnlyWhatItSends(Storage storage) {
        Client user = newUser(storage);
        String card = "/api/cards/" + save(user, "Name", "https://example.org/", "kept");
        user.patch(card, Map.of("description", "Words", "content", "Memo")).expect(200);

        JsonNode changed = user.patch(card, "{\"description\": null, \"pinned\": true}")
                .expect(200)
                .json();

        assertThat(changed.get("description").asString()).isEmpty();
        assertThat(changed.get("content").asString()).isEqualTo("Memo");
        assertThat(changed.get("name").asString()).isEqualTo("Name");
        assertThat(texts(changed.get("tags"))).containsExactly("kept");
        assertThat(user.patch(card, "{\"url\": null}")
                        .expect(400)
                        .json()
                        .get("errors")
                        .propertyNames())
                .containsExactly("url");
    }

    @OnBothDatabases
    void listsArePagedWithPinnedCardsFirst(Storage storage) {
        Client user = newUser(storage);
        String oldest = save(user, "a", "https://example.org/a", "t");
        save(user, "b", "https://example.org/b");
        save(user, "c", "https://example.org/c", "t");
        user.patch("/api/cards/" + oldest, Map.of("pinned", true)).expect(200);

        assertThat(names(user, "")).containsExactly("a", "c", "b");
        assertThat(names(user, "tag=" + tagId(user, "t"))).containsExactly("a", "c");
        Answer second = user.get("/api/cards?limit=2&page=2");
        assertThat(second.items("name")).containsExactly("b");
        assertThat(second.json().get("total").asInt()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            url    | {"name": "x"}
            url    | {"url": "javascript:alert(1)"}
            type   | {"url": "https://example.org", "type": "spaceship"}
            name   | {"url": "https://example.org", "name": "a\\u0000b"}
            name   | {"url": "https://example.org", "name": {"a": 1}}
            tags   | {"url": "https://example.org", "tags": {}}
            pinned | {"url": "https://example.org", "pinned": "perhaps"}
            """)
    void badInputNamesItsFieldAndStoresNothing(String field, String body) {
        Client user = newUser(Storage.POSTGRESQL);

        assertThat(user.post("/api/cards", body)
                        .expect(400)
                        .json()
                        .get("errors")
                        .propertyNames())
                .containsExactly(field);
        assertThat(total(user)).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"limit=0", "limit=101", "page=0", "page=x", "page=99999999999", "tag=x", "type=x", "status=x"})
    void aBadQueryNamesItsParameter(String query) {
        JsonNode problem =
                newUser(Storage.SQLITE).get("/api/cards?" + query).expect(400).json();

        assertThat(problem.get("errors").propertyNames()).containsExactly(query.substring(0, query.indexOf('=')));
    }

    @OnBothDatabases
    void nobodyReachesAnothersCollection(Storage storage) {
        Client owner = newUser(storage);
        String card = save(owner, "Private", "https://example.org/", "mine");
        String tag = tagId(owner, "mine");

        for (Client other : List.of(newUser(storage), hub(storage).admin())) {
            for (String path : List.of("/api/cards/" + card, "/api/tags/" + tag)) {
                other.get(path).expect(404);
                other.patch(path, Map.of("name", "x")).expect(404);
                other.delete(path + "?withCards=true").expect(404);
            }
            other.get("/cards/" + card).expect(404);
            assertThat(names(other, "tag=" + tag)).isEmpty();
            assertThat(search(other, "private")).isEmpty();
            assertThat(search(other, "#mine")).isEmpty();
            assertThat(other.get("/api/export?format=csv").text()).doesNotContain("Private");
        }
        hub(storage).guest().get("/api/cards").expect(401);
        assertThat(names(owner, "")).containsExactly("Private");
    }

    @OnBothDatabases
    void aSuperAdminWorksInTheSitesCollectionOrTheirOwn(Storage storage) {
        Client admin = hub(storage).admin().copy();
        String shared = "/api/cards/" + save(admin, "Shared", "https://example.org/shared");
        assertThat(hub(storage)
                        .bean(Database.class)
                        .sql("SELECT owner_id FROM hub_card WHERE name = 'Shared'")
                        .query(String.class)
                        .list())
                .containsExactly("__admin__");

        admin.form("/collection", "collection", "personal").expect(303);

        admin.get(shared).expect(404);
        admin.with("X-Collection", "site").get(shared).expect(200);
        newUser(storage).with("X-Collection", "site").get(shared).expect(403);
    }
}
