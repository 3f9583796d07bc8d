package dev.genkan.hub.directory;

import static dev.genkan.hub.directory.Listings.MINE;
import static dev.genkan.hub.directory.Listings.assertNames;
import static dev.genkan.hub.directory.Listings.assertNeeds;
import static dev.genkan.hub.directory.Listings.found;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.member;
import static dev.genkan.hub.directory.Listings.onPlan;
import static dev.genkan.hub.directory.Listings.reject;
import static dev.genkan.hub.directory.Listings.submit;
import static dev.genkan.hub.directory.Listings.text;
import static dev.genkan.hub.directory.Listings.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class BrowseTest {
    private final Server server = Visits.hub(Storage.SQLITE);

    @OnBothDatabases
    void onlyApprovedItemsAreSeenByAnyRoute(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = member(hub, "premium");
        String secret = word();
        Supplier<Map<String, Object>> hidden = () -> item(secret, "category", secret, "tags", List.of(secret));
        List<String> ids = List.of(
                submit(member, hidden.get()), listed(hub, member, hidden.get()), listed(hub, member, hidden.get()));
        reject(hub, ids.get(1), "Taken down").expect(200);
        member.delete(MINE + "/" + ids.get(2)).expect(204);

        for (String key :
                Stream.concat(ids.stream(), Stream.of(secret, secret + "-2")).toList()) {
            for (String path : List.of(
                    "/api/items/%s",
                    "/directory/items/%s",
                    "/directory/items/%s/visit",
                    "/directory/categories/%s",
                    "/directory/tags/%s")) {
                hub.guest().get(path.formatted(key)).expect(404);
            }
            member.post("/api/items/" + key + "/save", Map.of()).expect(404);
        }
        for (String path : List.of(
                "/api/items?search=" + secret,
                "/api/items?category=" + secret,
                "/api/directory/categories",
                "/api/directory/tags",
                "/api/directory/highlights",
                "/directory?sort=newest",
                "/sitemap.xml",
                "/directory/feed.xml")) {
            assertThat(hub.guest().get(path).expect(200).text()).as(path).doesNotContain(secret);
        }
    }

    @OnBothDatabases
    void visitorsSearchFilterAndSort(Storage storage) {
        Server hub = Visits.hub(storage);
        String shelf = word();
        List<String> ids = Stream.of(
                        item("Alpha", "category", shelf, "description", "Goes well with a café."),
                        item("Café", "category", shelf, "tags", List.of(shelf + "drink")),
                        item("笔记", "category", shelf, "description", "一个简单的开源笔记应用程序"))
                .map(item ->
                        hub.admin().post("/api/admin/items", item).expect(201).id())
                .toList();
        Function<String, List<String>> names = query -> found(hub.guest(), "category=" + shelf + "&" + query);

        assertThat(names.apply("search=CAFE")).containsExactly("Café", "Alpha");
        assertThat(names.apply("search=" + URLEncoder.encode("开源", UTF_8))).containsExactly("笔记");
        assertThat(names.apply("search=" + shelf + "dri")).containsExactly("Café");
        assertThat(names.apply("tag=" + shelf + "drink")).containsExactly("Café");
        assertThat(names.apply("tag=%00&company=%00")).isEmpty();
        assertThat(names.apply("search=%25")).isEmpty();
        assertThat(names.apply("sort=newest")).containsExactly("笔记", "Café", "Alpha");
        assertThat(text(hub.guest().get("/api/items/" + ids.get(2)), "slug")).isEqualTo("bi-ji");
        hub.guest().get("/directory/items/" + ids.get(1)).expect(200);
        hub.admin().get("/api/admin/analytics/directory").expect(200);
        assertThat(names.apply("sort=popular")).startsWith("Café");
        assertNames(hub.guest().get("/api/items?sort=best"), "sort");
    }

    @OnBothDatabases
    void nearMeCrossesTheDateLineAndPrivacyIsHonoured(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = member(hub, "standard");
        String shelf = word();
        String id = listed(hub, member, item("Anywhere", "category", shelf));
        listed(
                hub,
                member,
                item("Auckland", "category", shelf, "location", Map.of("latitude", -36.85, "longitude", 174.76)));
        listed(
                hub,
                member,
                item("Tonga", "category", shelf, "location", Map.of("latitude", -21.14, "longitude", -175.2)));
        String near = "/api/items?sort=near&category=" + shelf;
        hub.guest().get(near).expect(401);
        assertThat(member.get(near).expect(400).code()).isEqualTo("NO_LOCATION");

        member.patch(
                        "/api/user/location",
                        Map.of("defaultLatitude", -18.1416, "defaultLongitude", 178.4419, "defaultCity", "Suva"))
                .expect(200);
        assertThat(member.get(near).items("name")).containsExactly("Tonga", "Auckland", "Anywhere");
        assertThat(member.get(near).json().at("/items/0/kilometres").asInt()).isBetween(735, 755);

        Supplier<Stream<String>> shown = () -> Stream.of(
                        hub.guest().get("/api/items/" + id),
                        hub.guest().get("/directory/items/" + id),
                        hub.admin().get("/admin/review/" + id))
                .map(Answer::text);
        assertThat(shown.get())
                .allSatisfy(text -> assertThat(text)
                        .contains(member.username())
                        .doesNotContain("Suva", "178.4419", member.email()));
        member.patch("/api/user/location", Map.of("locationPrivacy", "city")).expect(200);
        assertThat(shown.get())
                .allSatisfy(text -> assertThat(text).contains("Suva").doesNotContain("178.4419"));
        member.patch("/api/user/location", Map.of("locationPrivacy", "exact")).expect(200);
        assertThat(shown.get()).allSatisfy(text -> assertThat(text).contains("Suva", "178.4419"));
    }

    @Test
    void aPageHasItsTitleAndLinksAndTextStaysText() throws Exception {
        String name = "<b>A & B</b>";
        String id = listed(
                server,
                server.newUser(),
                item(
                        name,
                        "url",
                        "https://example.org/ü x",
                        "description",
                        "<script>\u0001 [fork](https://example.org/f) [no](javascript:alert)"));
        String path = "/directory/items/" + text(server.guest().get("/api/items/" + id), "slug");
        Document page = server.guest().get("/ar" + path).expect(200).html();

        assertThat(page.title()).startsWith(name);
        assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo(server.url("/ar" + path));
        assertThat(page.select("link[hreflang=en]").attr("href")).isEqualTo(server.url(path));
        assertThat(page.select("link[hreflang]")).hasSize(7);
        assertThat(page.select("main b, main script")).isEmpty();
        assertThat(page.select(".description a").eachAttr("href")).containsExactly("https://example.org/f");
        assertThat(server.guest().get(path + "/visit").expect(302).header("Location"))
                .isEqualTo("https://example.org/%C3%BC%20x");
        assertThat(server.guest().get("/directory?search=b").html().select("meta[name=robots]"))
                .hasSize(1);
        assertThat(elements("/directory/feed.xml", "title")).contains(name);
        assertThat(elements("/sitemap.xml", "loc")).contains(server.url("/directory"), server.url(path));
    }

    @Test
    void anItemIsSavedOnceAndCanBeUndone() {
        String id = listed(server, server.newUser(), item("Keeper", "category", "Finds"));
        Client visitor = server.newUser();
        visitor.form("/directory/items/" + id + "/save").expect(303);
        visitor.form("/directory/items/" + id + "/save").expect(303);
        visitor.post("/api/items/" + id + "/save", Map.of()).expect(409);
        assertThat(Visits.search(visitor, "#finds")).containsExactly("Keeper");
        visitor.post("/api/undo", Map.of()).expect(200);
        assertThat(Visits.total(visitor)).isZero();
    }

    @OnBothDatabases
    void statisticsFollowThePlanAndTrackNobody(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = hub.newUser();
        String id = listed(hub, member, item("Counted"));
        String page = "/directory/items/" + id;
        String api = MINE + "/" + id;
        assertThat(hub.guest()
                        .with("Referer", "https://www.news.example/private?user=1")
                        .get(page)
                        .headers("Set-Cookie"))
                .isEmpty();
        Together.run(4, index -> hub.guest().get(page).expect(200));
        hub.guest().with("User-Agent", "Examplebot/2.1").get(page);
        member.get(page);
        hub.guest().get(page + "/visit").expect(302);

        assertNeeds(member.get(api + "/statistics"), "view_statistics", "standard");
        assertThat(member.get(MINE).items("visits")).containsExactly("null");
        onPlan(hub, member, "standard");
        assertThat(member.get(MINE).items("visits")).containsExactly("{\"views\":5,\"clicks\":1}");
        assertThat(member.get(api + "/statistics?days=7").json().get("views")).hasSize(7);
        assertThat(member.get("/directory/mine/items/" + id + "/statistics")
                        .html()
                        .select(".chart strong")
                        .eachText())
                .containsExactly("5", "1");
        assertNeeds(member.get(api + "/referrers"), "advanced_analytics", "premium");
        assertNeeds(member.get(api + "/statistics.csv"), "advanced_analytics", "premium");
        onPlan(hub, member, "premium");
        assertThat(member.get(api + "/referrers").items("host")).containsExactly("news.example");
        assertThat(member.get(api + "/statistics.csv?days=2").text()).contains("date,views,clicks", ",5,1");
    }

    private List<String> elements(String path, String name) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        server.guest().get(path).expect(200).bytes()))
                .getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }
}
