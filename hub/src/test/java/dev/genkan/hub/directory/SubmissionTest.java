package dev.genkan.hub.directory;

import static dev.genkan.hub.Visits.upload;
import static dev.genkan.hub.directory.Listings.MINE;
import static dev.genkan.hub.directory.Listings.approve;
import static dev.genkan.hub.directory.Listings.assertNames;
import static dev.genkan.hub.directory.Listings.assertNeeds;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.member;
import static dev.genkan.hub.directory.Listings.onPlan;
import static dev.genkan.hub.directory.Listings.reject;
import static dev.genkan.hub.directory.Listings.submit;
import static dev.genkan.hub.directory.Listings.text;
import static dev.genkan.hub.directory.Listings.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.genkan.account.Accounts;
import dev.genkan.hub.Visits;
import dev.genkan.hub.directory.item.ItemFiles;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import dev.genkan.upload.Uploads;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubmissionTest {
    private final Server server = Visits.hub(Storage.SQLITE);

    @Test
    void aBadValueIsNamedAndNothingIsStored() {
        Client member = server.newUser();
        List.of(
                        entry("name", " "),
                        entry("name", "x".repeat(101)),
                        entry("url", "javascript:alert(1)"),
                        entry("url", ""),
                        entry("description", " 123456789 "),
                        entry("category", List.of()),
                        entry("category", ""),
                        entry("category", "a|b"),
                        entry("tags", List.of("x".repeat(101))),
                        entry("sourceUrl", "ftp://example.org"),
                        entry("icon", "no-such-file"),
                        entry("images", List.of("no-such-file")))
                .forEach(fault ->
                        assertNames(member.post(MINE, item("Fine", fault.getKey(), fault.getValue())), fault.getKey()));
        assertNames(
                member.post(MINE, item("Fine", "location", Map.of("latitude", 91, "longitude", 0))),
                "location.latitude");
        assertNames(member.post(MINE, item("Fine", "location", Map.of("latitude", 1))), "location.longitude");
        assertThat(member.get(MINE).items("id")).isEmpty();

        String path = MINE + "/" + submit(member, item("x".repeat(100), "description", "1234567890"));
        assertNames(member.patch(path, "{\"name\": null}"), "name");
        assertNames(member.patch(path, Map.of("description", "short")), "description");
        assertNames(member.patch(path, Map.of("category", List.of())), "category");
        assertNames(member.patch(path, Map.of("location", Map.of("serviceArea", "galactic"))), "location.serviceArea");
    }

    @OnBothDatabases
    void anItemComesBackAsItWasSentButItsStatusIsNotTheMembers(Storage storage) {
        Client member = Visits.newUser(storage);
        Map<String, Object> place = Map.of(
                "city", "Graz", "latitude", 47.07, "longitude", 15.44, "serviceArea", "regional", "remote", true);
        Answer made = member.post(
                        MINE,
                        item(
                                "List<String> & <b>",
                                "status",
                                "approved",
                                "category",
                                "Tools",
                                "tags",
                                List.of("a", "A", "b"),
                                "location",
                                place))
                .expect(201);
        assertThat(text(made, "status")).isEqualTo("pending");
        assertThat(Visits.texts(made.json().get("category"))).containsExactly("Tools");

        Answer changed = member.patch(MINE + "/" + made.id(), Map.of("status", "approved", "category", "Games"))
                .expect(200);
        assertThat(text(changed, "status")).isEqualTo("pending");
        assertThat(text(changed, "name")).isEqualTo("List<String> & <b>");
        assertThat(Visits.texts(changed.json().get("category"))).containsExactly("Games");
        assertThat(Visits.texts(changed.json().get("tags"))).containsExactly("a", "b");
        assertThat(changed.json().get("location")).isEqualTo(made.json().get("location"));
        assertThat(text(changed, "location/latitude")).isEqualTo("47.07");
        assertThat(text(changed, "dueAt")).isEqualTo(text(made, "dueAt"));
    }

    @OnBothDatabases
    void theDashboardFiltersSortsAndPages(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = member(hub, "premium");
        List<String> ids = "abcdefghijkl"
                .chars()
                .mapToObj(letter -> submit(member, item("Item " + (char) letter + "%")))
                .toList();
        approve(hub, ids.get(0)).expect(200);
        reject(hub, ids.get(1), "Not yet").expect(200);
        member.delete(MINE + "/" + ids.get(2)).expect(204);

        assertThat(member.get(MINE).items("id")).hasSize(10).startsWith(ids.get(1), ids.get(0));
        assertThat(member.get(MINE + "?sortBy=name&sortOrder=asc&limit=2&page=2")
                        .items("name"))
                .containsExactly("Item d%", "Item e%");
        assertThat(member.get(MINE + "?sortBy=status&limit=1").items("status")).containsExactly("rejected");
        assertThat(member.get(MINE + "?sortBy=submitted_at&limit=1").items("id"))
                .containsExactly(ids.get(11));
        assertThat(member.get(MINE + "?status=approved").items("id")).containsExactly(ids.get(0));
        assertThat(member.get(MINE + "?search=K%25").items("id")).containsExactly(ids.get(10));
        assertThat(member.get(MINE + "?search=_%00").items("id")).isEmpty();
        assertThat(member.get(MINE + "?deleted=true").items("id")).containsExactly(ids.get(2));
        Answer figures = member.get(MINE + "/stats");
        assertThat(Stream.of("total", "pending", "approved", "rejected", "deleted")
                        .map(name -> text(figures, name)))
                .containsExactly("11", "9", "1", "1", "1");

        for (String query : List.of(
                "page=0",
                "page=x",
                "limit=0",
                "limit=101",
                "status=draft",
                "search=" + "x".repeat(101),
                "sortBy=id",
                "sortOrder=up",
                "deleted=maybe",
                "colour=red")) {
            assertNames(member.get(MINE + "?" + query), query.substring(0, query.indexOf('=')));
        }
    }

    @OnBothDatabases
    void theLimitHoldsForRequestsAtOnceAndForRestoring(Storage storage) {
        Client member = Visits.newUser(storage);
        List<Answer> answers = Together.run(6, index -> member.post(MINE, item("Racer " + index)));
        assertThat(answers).map(Answer::status).containsExactlyInAnyOrder(201, 403, 403, 403, 403, 403);

        String first = MINE + "/" + member.get(MINE).items("id").get(0);
        member.post(first + "/restore", Map.of()).expect(409);
        member.delete(first).expect(204);
        member.patch(first, Map.of("name", "Ghost")).expect(404);
        String second = MINE + "/" + submit(member, item("Second"));
        assertNeeds(member.post(first + "/restore", Map.of()), "max_submissions", "standard");

        member.delete(second).expect(204);
        assertThat(Together.run(
                        2,
                        index -> member.post((index == 0 ? first : second) + "/restore", Map.of())
                                .status()))
                .containsExactlyInAnyOrder(200, 403);
    }

    @Test
    void eachRefusalNamesThePlanThatWouldAllowIt() {
        Client member = server.newUser();
        assertNeeds(
                member.post(MINE, item("Long", "description", "word ".repeat(201))),
                "max_description_words",
                "standard");
        assertNeeds(
                member.post(MINE, item("Long", "description", "word ".repeat(501))),
                "max_description_words",
                "premium");
        assertNeeds(
                member.post(MINE, item("Long", "description", "我们喜欢音乐。".repeat(67))),
                "max_description_words",
                "standard");
        assertNeeds(
                member.post(
                        MINE,
                        item(
                                "Two",
                                "images",
                                List.of(
                                        upload(member, "image").id(),
                                        upload(member, "image").id()))),
                "max_images",
                "standard");
        assertNeeds(upload(member, "video"), "upload_video", "premium");
        assertNeeds(member.post(MINE, item("Film", "video", "any")), "upload_video", "premium");

        String path = MINE + "/" + submit(member, item("Fits", "description", "self-hosted – ".repeat(200)));
        member.patch(path, Map.of("description", "我们喜欢音乐。".repeat(66))).expect(200);
        assertThat(member.get("/directory/submit")
                        .expect(403)
                        .html()
                        .select("main")
                        .text())
                .contains("Standard", "Compare the plans");
    }

    @Test
    void aDowngradeDeletesNothing() {
        Client member = member(server, "premium");
        String video = upload(member, "video").expect(201).id();
        List<String> images =
                List.of(upload(member, "image").id(), upload(member, "image").id());
        String shown = listed(server, member, item("Shown", "video", video, "images", images));
        String waiting = MINE + "/" + submit(member, item("Waiting", "description", "word ".repeat(600)));
        assertThat(server.guest().get("/api/items/" + shown).text())
                .contains("\"verified\":true", "\"sponsored\":true", video);

        onPlan(server, member, "free");
        assertThat(server.guest().get("/api/items/" + shown).text())
                .contains("\"verified\":false", "\"sponsored\":false", images.get(1))
                .doesNotContain(video);
        server.guest().get("/api/directory/files/" + video).expect(404);
        member.patch(waiting, Map.of("name", "Corrected")).expect(200);
        assertNeeds(
                member.patch(waiting, Map.of("description", "word ".repeat(601))), "max_description_words", "premium");
        member.delete(waiting).expect(204);
        onPlan(server, member, "standard");
        assertNeeds(member.post(waiting + "/restore", Map.of()), "max_description_words", "premium");

        onPlan(server, member, "premium");
        server.guest().get("/api/directory/files/" + video).expect(200);
    }

    @OnBothDatabases
    void aFileIsItsUploadersUntilItIsPublicAndGoesWithTheAccount(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = hub.newUser();
        Client other = hub.newUser();
        member.upload("/api/directory/files", "a.png", "<html>".getBytes(UTF_8), "kind", "image")
                .expect(415);
        String image = upload(member, "image").expect(201).id();
        String file = "/api/directory/files/" + image;
        assertNames(other.post(MINE, item("Borrowed", "images", List.of(image))), "images");
        assertNames(member.post(MINE, item("Misused", "icon", image)), "icon");

        String id = submit(member, item("Pictured", "images", List.of(image)));
        member.get(file).expect(200);
        hub.admin().get(file).expect(200);
        other.get(file).expect(404);
        approve(hub, id).expect(200);
        assertThat(hub.guest().get(file).expect(200).header("Content-Type")).isEqualTo("image/png");

        member.post("/api/client/sponsor-ads", Map.of("itemId", id, "interval", "weekly"))
                .expect(201);
        hub.bean(Accounts.class).delete(member.id());
        hub.admin().get("/api/admin/items/" + id).expect(404);
        hub.admin().get("/api/admin/sponsor-ads").expect(200);
        assertThat(hub.bean(Uploads.class).find(ItemFiles.OWNER, image)).isEmpty();
    }

    @Test
    void theFormStartsFromOnesOwnCardAndKeepsWhatWasTyped() {
        Client member = server.newUser();
        String card = member.post(
                        "/api/cards",
                        Map.of(
                                "name",
                                "My card",
                                "url",
                                "https://example.org/card",
                                "content",
                                "private note",
                                "tags",
                                List.of("a", "b")))
                .id();
        Answer start = member.get("/directory/submit?card=" + card).expect(200);
        assertThat(start.html().select("#name, #url, #tags").eachAttr("value"))
                .containsExactly("My card", "https://example.org/card", "a, b");
        assertThat(start.text()).doesNotContain("private note");
        server.newUser().get("/directory/submit?card=" + card).expect(404);

        var refused = member.form(
                        "/directory/submit",
                        "name",
                        "Typed",
                        "url",
                        "https://example.org/",
                        "description",
                        "word ".repeat(201),
                        "category",
                        "Mine, too",
                        "city",
                        "Graz")
                .expect(403)
                .html();
        assertThat(refused.select(".banner.error").text()).contains("Standard");
        assertThat(refused.select("#name, [name=category][checked], #city").eachAttr("value"))
                .containsExactly("Typed", "Mine, too", "Graz");
    }
}
