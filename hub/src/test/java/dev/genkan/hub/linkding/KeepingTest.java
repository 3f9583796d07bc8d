package dev.genkan.hub.linkding;

import static dev.genkan.hub.linkding.App.BOOKMARKS;
import static dev.genkan.hub.linkding.App.TAGS;
import static dev.genkan.hub.linkding.App.json;
import static dev.genkan.hub.linkding.App.pathOf;
import static dev.genkan.hub.linkding.App.results;
import static dev.genkan.hub.linkding.App.tagsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.hub.card.CardDraft;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.collection.Owner;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a client cannot show, and what a refused request would have changed, stays. */
class KeepingTest {
    private static final String URL = "https://example.org/rich";

    @OnBothDatabases
    void sendingBackWhatWasShownChangesNothing(Storage storage) {
        App app = App.on(storage);
        String id = richCard(app.user());
        JsonNode before = Visits.card(app.user(), id);
        long steps = app.steps();
        JsonNode shown = app.check(URL).get("bookmark");

        assertThat(tagsOf(shown)).containsExactly("salt-pepper", "slow-cooking", "zebra");
        app.save(shown);
        app.api().put(pathOf(shown), shown).expect(200);
        app.multipart("PUT", pathOf(shown), Map.of("url", URL, "tag_names", String.join(",", tagsOf(shown))))
                .expect(200);

        assertThat(Visits.card(app.user(), id)).isEqualTo(before);
        assertThat(app.steps()).isEqualTo(steps);
    }

    @OnBothDatabases
    void anEditChangesOnlyWhatItNames(Storage storage) {
        App app = App.on(storage);
        String id = richCard(app.user());
        app.user().post("/api/tags", Map.of("name", "Good reads")).expect(201);
        ObjectNode expected = (ObjectNode) Visits.card(app.user(), id);

        app.save(Map.of("url", URL, "title", "New", "tag_names", List.of("good-reads", "salt-pepper", "zebra")));

        JsonNode after = Visits.card(app.user(), id);
        expected.put("name", "New").set("updatedAt", after.get("updatedAt"));
        expected.set("tags", json("[\"zebra\", \"salt, pepper\", \"Good reads\"]"));
        assertThat(after).isEqualTo(expected);
        assertThat(results(app.read(TAGS), "name")).contains("Good-reads").doesNotContain("good-reads");
    }

    @OnBothDatabases
    void theContextMenuBlanksNothing(Storage storage) {
        App app = App.on(storage);
        String id = richCard(app.user());
        JsonNode before = Visits.card(app.user(), id);

        app.save(Map.of(
                "url",
                URL + "/",
                "title",
                "",
                "description",
                "",
                "tag_names",
                List.of(),
                "unread",
                false,
                "shared",
                false));

        assertThat(Visits.card(app.user(), id)).isEqualTo(before);
    }

    @OnBothDatabases
    void otherCardsAreNoBookmarks(Storage storage) {
        App app = App.on(storage);
        String note = Visits.note(app.user(), "note", "text");
        String profile = app.user()
                .post("/api/cards", Map.of("type", "blog", "url", URL))
                .expect(201)
                .id();

        assertThat(app.titles("")).isEmpty();
        assertThat(app.check(URL).get("bookmark").isNull()).isTrue();
        for (String id : List.of(note, profile)) {
            app.api().get(BOOKMARKS + id + "/").expect(404);
            app.api().patch(BOOKMARKS + id + "/", Map.of("title", "x")).expect(404);
            app.api().post(BOOKMARKS + id + "/archive/", Map.of()).expect(404);
            app.api().delete(BOOKMARKS + id + "/").expect(404);
        }
        assertThat(app.steps()).isEqualTo(2);
    }

    @OnBothDatabases
    void badInputIsRefusedByFieldAndChangesNothing(Storage storage) {
        App app = App.on(storage);
        app.save(Map.of("url", URL));
        String other = pathOf(app.save(Map.of("url", "https://example.org/other")));
        List<Map.Entry<String, Object>> faults = List.of(
                Map.entry("url", URL),
                Map.entry("url", ""),
                Map.entry("url", "javascript:alert(1)"),
                Map.entry("title", "x".repeat(2_001)),
                Map.entry("title", List.of()),
                Map.entry("notes", "a\0b"),
                Map.entry("unread", "perhaps"),
                Map.entry("is_archived", Map.of()),
                Map.entry("date_added", "2024-02-30"),
                Map.entry("date_added", "+999999999-01-01"),
                Map.entry("tag_names", "a"),
                Map.entry("tag_names", List.of("x".repeat(101))),
                Map.entry("tag_names", IntStream.range(0, 201).boxed().toList()));

        for (Map.Entry<String, Object> fault : faults) {
            JsonNode error =
                    app.api().patch(other, Map.ofEntries(fault)).expect(400).json();
            assertThat(error.propertyNames()).containsExactly(fault.getKey());
            assertThat(error.get(fault.getKey()).get(0).asString()).endsWith(".");
        }
        JsonNode noUrl = json("{\"url\": [\"This is required.\"]}");
        assertThat(app.api().post(BOOKMARKS, Map.of("title", "x")).expect(400).json())
                .isEqualTo(noUrl);
        assertThat(app.api().put(other, Map.of("title", "x")).expect(400).json())
                .isEqualTo(noUrl);
        assertThat(app.api().post(TAGS, Map.of("name", " ")).expect(400).json().propertyNames())
                .containsExactly("name");
        assertThat(List.of(
                        app.api().post(BOOKMARKS, "{").expect(400),
                        app.api()
                                .send("PUT", other, "multipart/form-data", BodyPublishers.ofString("x"))
                                .expect(400),
                        app.urlEncoded("PATCH", other, "title=%zz").expect(400),
                        app.multipart("PATCH", other, Map.of("notes", "x".repeat(1_100_000)))
                                .expect(413),
                        app.api()
                                .send("POST", BOOKMARKS, "text/plain", BodyPublishers.ofString(URL))
                                .expect(415),
                        app.api().put(TAGS, Map.of()).expect(405),
                        app.api().get("/linkding/api/bundles/").expect(404)))
                .allSatisfy(answer -> assertThat(answer.json().propertyNames()).containsExactly("detail"));
        assertThat(app.steps()).isEqualTo(2);
    }

    @Test
    void anAddressThatWasImportedWithoutASchemeIsShownWholeAndStays() {
        App app = App.on(Storage.SQLITE);
        Visits.hub(Storage.SQLITE)
                .bean(CardEdits.class)
                .create(
                        new Owner(app.user().id(), "importer"),
                        CardDraft.site("Old", "example.org/rich", "", List.of()));
        JsonNode shown = app.check(URL).get("bookmark");

        assertThat(shown.get("url").asString()).isEqualTo(URL);
        app.api().put(pathOf(shown), shown).expect(200);
        assertThat(app.steps()).isOne();
    }

    @Test
    void aMissingOrWrongKeyGetsLinkdings401() {
        Client guest = Visits.hub(Storage.SQLITE).guest();
        Answer missing = guest.get(BOOKMARKS).expect(401);

        assertThat(missing.json()).isEqualTo(json("{\"detail\": \"Authentication credentials were not provided.\"}"));
        assertThat(missing.header("WWW-Authenticate")).isEqualTo("Token");
        assertThat(guest.with("Authorization", "Token sak_0")
                        .get(BOOKMARKS)
                        .expect(401)
                        .json())
                .isEqualTo(json("{\"detail\": \"Invalid token.\"}"));
    }

    private static String richCard(Client user) {
        String related = Visits.save(user, "related", "https://example.org/related");
        return user.post(
                        "/api/cards",
                        Map.of(
                                "url",
                                URL,
                                "name",
                                "long ".repeat(300) + "name",
                                "description",
                                "About it",
                                "content",
                                "  A memo\n",
                                "tags",
                                List.of("zebra", "slow cooking", "slow-cooking", "salt, pepper"),
                                "icon",
                                Visits.picture(user, 4),
                                "pinned",
                                true,
                                "todos",
                                List.of(Map.of("text", "read", "done", true)),
                                "alternates",
                                List.of(Map.of("url", "https://example.org/mirror")),
                                "related",
                                List.of(related)))
                .expect(201)
                .id();
    }
}
