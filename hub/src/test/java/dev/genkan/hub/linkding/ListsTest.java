package dev.genkan.hub.linkding;

import static dev.genkan.hub.linkding.App.BOOKMARKS;
import static dev.genkan.hub.linkding.App.results;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

class ListsTest {
    private static final String QUERIES = """
            SOUP                              | apple Éclair
            ick sou                           | apple Éclair
            "thick soup"                      | apple
            'thick soup                       | apple
            "say \\"when\\""                  | Banana
            don't                             | Banana
            https://example.org/b#part        | Banana
            100%                              | cherry
            _                                 |
            汤                                | cherry
            "or"                              | apple Banana cherry Éclair
            #FRUIT                            | apple Banana
            #fru                              |
            fruit                             | apple Banana
            #slow-cooking                     | apple
            !unread                           | Banana
            !untagged                         | cherry
            !other #                          | apple Banana cherry Éclair
            not soup                          | Banana cherry
            NOT not !untagged                 | cherry
            cherry or soup #fruit             | apple cherry
            (cherry OR soup) and not #fruit   | cherry Éclair
            not (!unread or #sweet) a         | apple cherry
            (soup                             |
            soup)                             |
            soup or                           |
            and soup                          |
            ()                                |
            """;

    @OnBothDatabases
    void searchFollowsLinkdingsSyntax(Storage storage) {
        App app = withFourBookmarks(storage);
        App.on(storage).save(Map.of("url", "https://example.org/", "title", "somebody else's soup"));

        assertThat(QUERIES.lines()).allSatisfy(line -> {
            String[] columns = line.split("\\|", -1);
            assertThat(String.join(" ", app.titles("sort=title_asc&q=" + App.encode(columns[0].strip()))))
                    .isEqualTo(columns[1].strip());
        });
        assertThat(app.titles("q=" + App.encode("(".repeat(49) + "cherry" + ")".repeat(49))))
                .hasSize(1);
        assertThat(app.titles("q=" + App.encode("not ".repeat(98) + "cherry"))).hasSize(1);
        assertThat(app.titles("q=" + "(".repeat(5_000))).isEmpty();
        assertThat(app.titles("q=cherry%00")).isEmpty();
    }

    @OnBothDatabases
    void listsAreSortedAndFiltered(Storage storage) {
        App app = withFourBookmarks(storage);

        assertThat(Map.ofEntries(
                        Map.entry("", "apple cherry Éclair Banana"),
                        Map.entry("sort=unknown&unread=off&shared=no&bundle=1", "apple cherry Éclair Banana"),
                        Map.entry("sort=added_asc", "Banana Éclair cherry apple"),
                        Map.entry("sort=modified_asc", "cherry apple Banana Éclair"),
                        Map.entry("sort=modified_desc", "Éclair Banana apple cherry"),
                        Map.entry("sort=title_desc", "Éclair cherry Banana apple"),
                        Map.entry("unread=no", "apple cherry Éclair"),
                        Map.entry("shared=yes", ""),
                        Map.entry("added_since=2020-01-03T00:00:00Z", "apple"),
                        Map.entry("modified_since=2021-01-03T00:59%2B0100", "Éclair Banana"),
                        Map.entry("added_since=yesterday&limit=0&offset=-1", "apple cherry Éclair Banana"),
                        Map.entry("limit=2&offset=1", "cherry Éclair"),
                        Map.entry("offset=9", "")))
                .allSatisfy((query, titles) ->
                        assertThat(String.join(" ", app.titles(query))).isEqualTo(titles));
        assertThat(app.read(BOOKMARKS + "?q=%23fruit+or+a%26b&limit=1")
                        .get("next")
                        .asString())
                .isEqualTo(Visits.hub(storage).url(BOOKMARKS + "?limit=1&offset=1&q=%23fruit%20or%20a%26b"));
    }

    @OnBothDatabases
    void theLimitHasNoCeiling(Storage storage) {
        App app = App.on(storage);
        Visits.upload(app.user(), "", Visits.links(520, "")).expect(200);

        JsonNode usual = app.read(BOOKMARKS);
        assertThat(usual.get("count").asInt()).isEqualTo(520);
        assertThat(results(usual, "id")).hasSize(100);
        assertThat(results(app.read(BOOKMARKS + "?limit=1000000"), "id"))
                .hasSize(520)
                .doesNotHaveDuplicates();
    }

    private static App withFourBookmarks(Storage storage) {
        App app = App.on(storage);
        app.user().post("/api/tags", Map.of("name", "slow cooking")).expect(201);
        Stream.of("""
                {"url": "https://example.org/a", "title": "apple", "description": "A thick soup",
                 "tag_names": ["fruit", "slow-cooking"], "date_added": "2020-01-04", "date_modified": "2021-01-02"}""", """
                {"url": "https://example.org/b#part", "title": "Banana", "notes": "Don't say \\"when\\"", "unread": true,
                 "tag_names": ["fruit"], "date_added": "2020-01-01", "date_modified": "2021-01-03"}""", """
                {"url": "https://example.org/c", "title": "cherry", "description": "100% 鸡汤",
                 "date_added": "2020-01-03", "date_modified": "2021-01-01"}""", """
                {"url": "https://example.org/e", "title": "Éclair", "notes": "Soup, not thick",
                 "tag_names": ["sweet"], "date_added": "2020-01-02", "date_modified": "2021-01-04"}""").forEach(app::save);
        return app;
    }
}
