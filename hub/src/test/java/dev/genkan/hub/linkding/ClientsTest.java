package dev.genkan.hub.linkding;

import static dev.genkan.hub.linkding.App.BOOKMARKS;
import static dev.genkan.hub.linkding.App.TAGS;
import static dev.genkan.hub.linkding.App.json;
import static dev.genkan.hub.linkding.App.pathOf;
import static dev.genkan.hub.linkding.App.results;
import static dev.genkan.hub.linkding.App.tagsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The calls of each client, as its source makes them. */
class ClientsTest {

    @OnBothDatabases
    void theExtensionAddsEditsSearchesAndDeletes(Storage storage) {
        App app = extension(App.on(storage));
        String url = "https://Example.org/a b/?z=1+2&a=%C3%A9#top";

        assertThat(app.read(BOOKMARKS + "?limit=1"))
                .isEqualTo(json("{\"count\":0,\"next\":null,\"previous\":null,\"results\":[]}"));
        assertThat(app.read("/linkding/api/user/profile/").get("enable_sharing"))
                .isEqualTo(json("false"));
        assertThat(app.check(url)).isEqualTo(json("""
                {"bookmark": null, "auto_tags": [],
                 "metadata": {"url": "%s", "title": null, "description": null, "preview_image": null}}""".formatted(url)));

        JsonNode added = app.save(Map.of(
                "url",
                url,
                "title",
                "List<String> & co",
                "description",
                "d",
                "notes",
                "n",
                "tag_names",
                List.of("web", "Java", "java"),
                "unread",
                true,
                "shared",
                false));
        assertThat(tagsOf(added)).containsExactly("Java", "web");
        assertThat(results(app.read(TAGS + "?limit=5000"), "name")).containsExactly("web", "Java");
        assertThat(app.check("https://example.org/a%20b?a=%C3%A9&z=1+2#top").get("bookmark"))
                .isEqualTo(added);
        assertThat(app.check("https://example.org/a%20b?a=%C3%A9&z=1+2")
                        .get("bookmark")
                        .isNull())
                .isTrue();
        assertThat(app.check("chrome://newtab/").at("/metadata/url").asString()).isEqualTo("chrome://newtab/");
        assertThat(app.titles("q=" + App.encode("list<string>") + "&limit=5")).containsExactly("List<String> & co");

        JsonNode edited = app.save(Map.of(
                "url",
                url,
                "title",
                "",
                "description",
                "",
                "notes",
                "",
                "tag_names",
                List.of(),
                "unread",
                false,
                "shared",
                false));
        for (String field : List.of("id", "url", "date_added")) {
            assertThat(edited.get(field)).isEqualTo(added.get(field));
        }
        assertThat(List.of("title", "description", "notes"))
                .allMatch(field -> edited.get(field).asString().isEmpty());
        assertThat(tagsOf(edited)).isEmpty();
        assertThat(edited.get("unread").asBoolean()).isFalse();

        app.api().delete(pathOf(added)).expect(204);
        assertThat(app.api().get(pathOf(added)).expect(404).json()).isEqualTo(json("{\"detail\":\"Not found.\"}"));
        assertThat(app.steps()).isEqualTo(3);
        app.user().post("/api/undo", Map.of()).expect(200);
        app.user().post("/api/undo", Map.of()).expect(200);
        assertThat(app.read(pathOf(added))).isEqualTo(added);
    }

    @OnBothDatabases
    void linkdyWritesMultipartAndLeavesASlashOut(Storage storage) {
        App app = App.on(storage);
        Visits.hub(storage).guest().get("/linkding/api/").expect(401);
        Map<String, String> form = new HashMap<>(Map.of(
                "url",
                "https://example.org/",
                "title",
                "Crème 汤",
                "description",
                "",
                "is_archived",
                "false",
                "unread",
                "true",
                "shared",
                "false",
                "tag_names",
                "soup, slow food"));

        JsonNode added = app.multipart("POST", BOOKMARKS, form).expect(201).json();
        assertThat(added.get("title").asString()).isEqualTo("Crème 汤");
        assertThat(tagsOf(added)).containsExactly("slow-food", "soup");
        assertThat(app.read(BOOKMARKS + "check?url=https://example.org").get("bookmark"))
                .isEqualTo(added);
        assertThat(app.titles("q=&limit=&offset=&sort=added_desc&unread=yes")).hasSize(1);

        JsonNode patched = app.multipart("PATCH", pathOf(added), Map.of("unread", "false"))
                .expect(200)
                .json();
        assertThat(patched.get("unread").asBoolean()).isFalse();
        assertThat(tagsOf(patched)).hasSize(2);
        form.remove("tag_names");
        assertThat(tagsOf(app.multipart("PUT", pathOf(added), form).expect(200).json()))
                .isEmpty();

        app.api()
                .send("POST", pathOf(added) + "archive/", null, BodyPublishers.noBody())
                .expect(204);
        assertThat(app.titles("")).isEmpty();
        assertThat(results(app.read(BOOKMARKS + "archived/?q=creme"), "is_archived"))
                .containsExactly("true");
        assertThat(app.multipart("POST", BOOKMARKS, form)
                        .expect(201)
                        .json()
                        .get("is_archived")
                        .asBoolean())
                .isTrue();
        app.api()
                .send("POST", pathOf(added) + "unarchive/", null, BodyPublishers.noBody())
                .expect(204);
        assertThat(app.titles("")).hasSize(1);
        assertThat(results(app.read(BOOKMARKS + "shared/?limit=10"), "id")).isEmpty();

        JsonNode tag = app.multipart("POST", TAGS, Map.of("name", "new one"))
                .expect(201)
                .json();
        assertThat(tag.get("name").asString()).isEqualTo("new-one");
        assertThat(app.multipart("POST", TAGS, Map.of("name", "NEW-one"))
                        .expect(201)
                        .json())
                .isEqualTo(tag);
        assertThat(app.read(TAGS + tag.get("id") + "/")).isEqualTo(tag);
    }

    @OnBothDatabases
    void pinktSendsItsDatesAndPagesThroughTags(Storage storage) {
        App app = App.on(storage);
        JsonNode added = app.api().post(BOOKMARKS, """
                {"id": null, "url": "https://example.org/", "title": "One", "description": null, "is_archived": true,
                 "tag_names": ["c", "a", "b"], "date_added": "2020-01-31T09:15:00.123456+01:00",
                 "date_modified": "2021-02-03T04:05:06Z"}""").expect(201).json();

        assertThat(added).isEqualTo(json("""
                {"id": %d, "url": "https://example.org/", "title": "One", "description": "", "notes": "",
                 "web_archive_snapshot_url": "https://web.archive.org/web/20200131081500/https://example.org/",
                 "favicon_url": null, "preview_image_url": null, "is_archived": true, "unread": false, "shared": false,
                 "tag_names": ["a", "b", "c"], "date_added": "2020-01-31T08:15:00.123000Z",
                 "date_modified": "2021-02-03T04:05:06.000000Z", "website_title": null, "website_description": null}""".formatted(added.get("id").intValue())));
        JsonNode put = app.api()
                .put(
                        pathOf(added),
                        Map.of(
                                "id",
                                0,
                                "url",
                                "https://example.org/moved",
                                "is_archived",
                                false,
                                "date_added",
                                "2020-01-31T08:15:00Z"))
                .expect(200)
                .json();
        for (String field : List.of("id", "title", "tag_names", "date_added")) {
            assertThat(put.get(field)).isEqualTo(added.get(field));
        }
        assertThat(put.get("url").asString()).isEqualTo("https://example.org/moved");
        assertThat(Instant.parse(put.get("date_modified").asString())).isAfter("2022-01-01T00:00:00Z");

        String site = Visits.hub(storage).url("");
        JsonNode first = app.read(TAGS + "?limit=2");
        assertThat(first.at("/results/0").propertyNames()).containsExactlyInAnyOrder("id", "name", "date_added");
        assertThat(first.at("/results/0/id").isInt()).isTrue();
        assertThat(first.get("next").asString()).isEqualTo(site + TAGS + "?limit=2&offset=2");
        JsonNode last = app.read(first.get("next").asString().substring(site.length()));
        assertThat(results(last, "name")).containsExactly("b");
        assertThat(last.get("next").isNull()).isTrue();
        assertThat(last.get("previous").asString()).isEqualTo(site + TAGS + "?limit=2");

        app.api().delete(TAGS + last.at("/results/0/id") + "/").expect(204);
        assertThat(tagsOf(app.read(pathOf(added)))).containsExactly("a", "c");
    }

    @OnBothDatabases
    void minifluxPostsTheSameEntryManyTimesAtOnce(Storage storage) {
        App app = App.on(storage);

        assertThat(Together.run(
                        4,
                        n -> app.api()
                                .post(
                                        BOOKMARKS,
                                        Map.of(
                                                "url",
                                                "https://example.org/entry",
                                                "title",
                                                "Entry",
                                                "tag_names",
                                                List.of("feeds"),
                                                "unread",
                                                true))
                                .status()))
                .containsOnly(201);
        assertThat(app.titles("unread=yes")).containsExactly("Entry");
        assertThat(app.steps()).isOne();
    }

    @OnBothDatabases
    void aScriptSendsUrlEncodedBodiesWithoutSlashes(Storage storage) {
        App app = App.on(storage);
        String list = "/linkding/api/bookmarks";
        String one = list + "/"
                + app.urlEncoded("POST", list, "url=https://example.org/&tag_names=a&tag_names=b,c")
                        .expect(201)
                        .id();

        assertThat(tagsOf(app.read(one))).containsExactly("a", "b", "c");
        app.urlEncoded("PUT", one, "url=https://example.org/&title=Cr%C3%A8me&tag_names=d")
                .expect(200);
        JsonNode patched = app.urlEncoded("PATCH", one, "unread=True&date_added=2019-05-06")
                .expect(200)
                .json();
        assertThat(List.of("title", "unread", "date_added"))
                .map(field -> patched.get(field).asString())
                .containsExactly("Crème", "true", "2019-05-06T00:00:00.000000Z");
        assertThat(tagsOf(patched)).containsExactly("d");
        assertThat(Visits.hub(storage)
                        .guest()
                        .get("/linkding/health")
                        .expect(200)
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("healthy");
    }

    private static App extension(App app) {
        return new App(
                app.user(), app.api().with("Origin", "chrome-extension://abc").with("Sec-Fetch-Site", "cross-site"));
    }
}
