package dev.genkan.hub.card;

import static dev.genkan.hub.Visits.card;
import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.texts;
import static dev.genkan.hub.Visits.total;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardTypesTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>\"'&amp;</textarea>";

    private final Client user = newUser(Storage.SQLITE);

    @Test
    void eachOfTheTwelveSocialTypesHasAnEditorAnIdentityAndDetails() {
        List<CardType> types = hub(Storage.SQLITE).bean(CardTypes.class).social();
        assertThat(types).hasSize(12);

        for (CardType type : types) {
            String field = type.has("url") ? "url" : "identity";
            String value = type.has("url") ? "https://example.org/Me" : "me@example.org";
            assertThat(user.get("/cards/new?type=" + type.id()).html().select("input#" + field))
                    .hasSize(1);
            assertThat(user.post("/api/cards", Map.of("type", type.id(), "name", "x"))
                            .expect(400)
                            .json()
                            .get("errors")
                            .has(field))
                    .isTrue();
            String id = user.post("/api/cards", Map.of("type", type.id(), field, value))
                    .expect(201)
                    .id();

            assertThat(user.post("/api/cards", Map.of("type", type.id(), field, value))
                            .expect(409)
                            .json()
                            .get("existingId")
                            .asString())
                    .isEqualTo(id);
            assertThat(user.with("HX-Request", "true")
                            .get("/cards/" + id)
                            .html()
                            .select("[data-copy]")
                            .attr("data-copy"))
                    .isEqualTo(value);
        }
        assertThat(names(user, "type=social")).hasSize(12);
    }

    @Test
    void virtualTagsAppearWithTheirCardsAndAreNoTags() {
        assertThat(user.get("/").html().select("#view-note, #view-social")).isEmpty();

        note(user, "", "- [ ] **Buy** [milk](/cards/1)\nmore");

        assertThat(user.get("/").html().select("#view-note, #view-social").eachText())
                .containsExactly("Notes1");
        assertThat(names(user, "type=note")).containsExactly("Buy milk");
        assertThat(user.get("/api/tags").items("id")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        url | {"type": "note", "content": "a", "url": "https://a.test/"}
        content | {"type": "note"}
        type | {"type": "myspace", "name": "a"}
        identity | {"type": "email", "identity": "nobody"}
        icon | {"url": "https://a.test/", "icon": "https://tracker.test/i.png"}
        color | {"url": "https://a.test/", "color": "red;"}
        related | {"url": "https://a.test/", "related": ["0"]}
        todos.text | {"url": "https://a.test/", "todos": [{"text": " "}]}
        alternates.url | {"url": "https://a.test/", "alternates": [{"url": "javascript:x"}]}
        """)
    void badInputNamesItsField(String field, String body) {
        assertThat(user.post("/api/cards", body)
                        .expect(400)
                        .json()
                        .get("errors")
                        .propertyNames())
                .containsExactly(field);
        assertThat(total(user)).isZero();
    }

    @OnBothDatabases
    void aRelationHoldsBothWaysAndSearchCoversTodos(Storage storage) {
        Client user = newUser(storage);
        String a = save(user, "a", "https://a.test/");
        String b = user.post(
                        "/api/cards",
                        Map.of(
                                "url",
                                "https://b.test/",
                                "related",
                                List.of(a),
                                "todos",
                                List.of(Map.of("text", "renew lease"))))
                .expect(201)
                .id();
        assertThat(texts(card(user, a).get("related"))).containsExactly(b);
        assertThat(search(user, "lease")).containsExactly("b.test");
        assertThat(search(user, "done")).isEmpty();

        user.patch("/api/cards/" + a, "{\"related\": null}").expect(200);

        assertThat(card(user, b).get("related")).isEmpty();
    }

    @Test
    void savingOverANewerVersionShowsBothTexts() {
        String id = note(user, "n", "first");
        String seen = card(user, id).get("updatedAt").asString();
        user.patch("/api/cards/" + id, Map.of("content", "from the other tab", "basedOn", seen))
                .expect(200);

        Document refused = user.form("/cards/" + id, "content", "mine", "basedOn", seen)
                .expect(409)
                .html();

        assertThat(refused.select("#newer").val()).contains("from the other tab");
        assertThat(refused.select("#markdown").val()).isEqualTo("mine");
        user.form(
                        "/cards/" + id,
                        "content",
                        "mine",
                        "basedOn",
                        refused.select("[name=basedOn]").val())
                .expect(200);
        user.post("/api/undo", Map.of()).expect(200);
        assertThat(card(user, id).get("content").asString()).isEqualTo("from the other tab");
    }

    @Test
    void markupStaysTextInEveryFieldOnEveryPage() {
        String note = note(user, MARKUP, MARKUP + " [a](javascript:alert(1))");
        String social = user.post(
                        "/api/cards", Map.of("type", "qq", "identity", MARKUP, "description", MARKUP, "letters", "<i>"))
                .expect(201)
                .id();
        String site = user.post(
                        "/api/cards",
                        Map.of(
                                "url",
                                "https://a.test/\"><img",
                                "name",
                                MARKUP,
                                "description",
                                MARKUP,
                                "content",
                                MARKUP,
                                "tags",
                                List.of(MARKUP),
                                "related",
                                List.of(note),
                                "todos",
                                List.of(Map.of("text", MARKUP)),
                                "alternates",
                                List.of(Map.of("url", "https://b.test/'", "label", MARKUP))))
                .expect(201)
                .id();
        String tag = tagId(user, MARKUP);
        user.patch("/api/tags/" + tag, Map.of("description", MARKUP)).expect(200);
        Stream<String> dialogs =
                Stream.of(note, social, site).flatMap(id -> Stream.of("/cards/" + id, "/cards/" + id + "/edit"));

        Stream.concat(
                        dialogs,
                        Stream.of(
                                "/",
                                "/?tag=" + tag,
                                "/tags/" + tag,
                                "/history",
                                "/cards/suggestions?q=img",
                                "/tags/suggestions"))
                .forEach(path -> {
                    Document page = user.with("HX-Request", "true")
                            .get(path)
                            .expect(200)
                            .html();

                    assertThat(page.select("[onerror], i, [href^=javascript]"))
                            .as(path)
                            .isEmpty();
                    assertThat(page.text() + page.select("[value]").eachAttr("value"))
                            .as(path)
                            .contains("<img src=x onerror=alert(1)>");
                });
    }
}
