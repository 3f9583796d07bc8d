package dev.genkan.hub.portability;

import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.netscape;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.texts;
import static dev.genkan.hub.Visits.total;
import static dev.genkan.hub.Visits.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Hub;
import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportTest {

    @OnBothDatabases
    void datesInAnyUnitAndCharacterReferencesArrive(Storage storage) {
        Client user = newUser(storage);

        upload(user, "", netscape("""
                <DT><A HREF="https://example.org/m?a=1&amp;b=2" ADD_DATE="1700000000">Salt &amp; Vinegar&#39;s menu</A>
                <DT><H3>Рецепты</H3><DL>
                <DT><A HREF="https://example.org/2" ADD_DATE="1700000000000">Crème 豆腐 🍜</A></DL>
                <DT><A HREF="https://example.org/3" ADD_DATE="1700000000000000">Third</A>""")).expect(200);

        Answer cards = user.get("/api/cards");
        assertThat(cards.items("name")).containsExactly("Salt & Vinegar's menu", "Crème 豆腐 🍜", "Third");
        assertThat(cards.items("url")).startsWith("https://example.org/m?a=1&b=2");
        assertThat(cards.items("createdAt")).containsOnly("2023-11-14T22:13:20Z");
        assertThat(user.get("/api/tags").items("name")).containsExactly("Рецепты");
    }

    @OnBothDatabases
    void foldersWithOneNameCanBeToldApart(Storage storage) {
        Client user = newUser(storage);

        upload(user, "", netscape("""
                <DT><H3>Garden</H3><DL><DT><H3>Tools</H3><DL><DT><A HREF="https://a.test/">A</A></DL></DL>
                <DT><H3>Coding</H3><DL><DT><H3>Tools</H3><DL><DT><A HREF="https://b.test/">B</A></DL></DL>""")).expect(200);

        assertThat(search(user, "#Garden #Tools")).containsExactly("A");
        assertThat(search(user, "#Coding #Tools")).containsExactly("B");
    }

    @OnBothDatabases
    void aLinkTwiceInOneFileKeepsBothFoldersAndASecondImportAddsNothing(Storage storage) {
        Client user = newUser(storage);
        String file = netscape("""
                <DT><H3>Work</H3><DL><DT><A HREF="https://example.org/a">A</A></DL>
                <DT><H3>Later</H3><DL><DT><A HREF="https://example.org/a">A</A></DL>
                <DT><A HREF="https://example.org/b">B</A>""");

        assertThat(counts(upload(user, "", file))).containsExactly(2, 0, 1, 0);
        assertThat(texts(user.get("/api/cards").json().at("/items/0/tags"))).containsExactly("Work", "Later");
        assertThat(counts(upload(user, "", file))).containsExactly(0, 0, 3, 0);
        assertThat(user.get("/api/history").items("label")).containsExactly("Imported 2 cards");
    }

    @OnBothDatabases
    void entriesThatAreNoWebLinksAreListedWithAReason(Storage storage) {
        Client user = newUser(storage);
        String file = netscape(Stream.of(
                        "https://example.org/1",
                        "javascript:void(0)",
                        "place:sort=8",
                        "about:blank",
                        "https://example.org/2")
                .map(url -> "<DT><A HREF=\"" + url + "\">x</A>")
                .collect(Collectors.joining("\n")));

        Answer report = upload(user, "", file);

        assertThat(counts(report)).containsExactly(2, 0, 0, 3);
        assertThat(report.json().at("/skipped/0/where").asString()).isEqualTo("Line 4");
        assertThat(report.json().at("/skipped/0/reason").asString())
                .isEqualTo("“javascript:void(0)” is not an http or https link.");
    }

    @OnBothDatabases
    void tagsWithSpacesOrCommasSurviveAnUnchangedSave(Storage storage) {
        Client user = newUser(storage);
        upload(
                user,
                "",
                netscape(
                        "<DT><H3>a, b</H3><DL><DT><A HREF=\"https://a.test/\" TAGS=\"slow cooking,soup,,\">A</A></DL>"));
        assertThat(names(user, "tag=" + tagId(user, "slow cooking"))).containsExactly("A");
        String id = user.get("/api/cards").items("id").get(0);

        FormElement form = user.get("/cards/" + id + "/edit").html().forms().get(0);
        user.form(
                        "/cards/" + id,
                        form.formData().stream()
                                .flatMap(field -> Stream.of(field.key(), field.value()))
                                .toArray(String[]::new))
                .expect(200);

        assertThat(texts(user.get("/api/cards/" + id).json().get("tags")))
                .containsExactly("a, b", "slow cooking", "soup");
        assertThat(user.get("/api/history").items("label")).containsExactly("Imported 1 card");
    }

    @OnBothDatabases
    void modesAndTheDryRun(Storage storage) {
        Client user = newUser(storage);
        save(user, "Mine", "https://example.org/0/");
        save(user, "Other", "https://other.test/");

        assertThat(counts(upload(user, "mode=clean&dryRun=true", links(2, "")))).containsExactly(2, 0, 0, 0);
        assertThat(names(user, "")).containsExactly("Other", "Mine");
        assertThat(counts(upload(user, "mode=overwrite", links(2, "")))).containsExactly(1, 1, 0, 0);
        assertThat(names(user, "")).containsExactly("Other", "Link 0", "Link 1");
        assertThat(counts(upload(user, "mode=clean", links(1, "")))).containsExactly(1, 0, 0, 0);
        assertThat(names(user, "")).containsExactly("Link 0");
        upload(user, "mode=other", links(1, "")).expect(400);
    }

    @Test
    void whatIsChangedOnTheWayInIsReported() {
        Client user = newUser(Storage.SQLITE);

        Answer report = upload(user, "", "url,title\nexample.org/a," + "x".repeat(2_001) + "\n");

        assertThat(report.json().get("warnings").findValuesAsString("where")).containsExactly("Row 2", "Row 2");
        assertThat(user.get("/api/cards").items("url")).containsExactly("https://example.org/a");
        assertThat(names(user, "")).containsExactly("x".repeat(2_000));
    }

    @OnBothDatabases
    void aFileThatFailsLateLeavesNothing(Storage storage) {
        Client user = newUser(storage);
        save(user, "Mine", "https://mine.test/");
        String cut = "url,title\n"
                + IntStream.range(0, 3_000)
                        .mapToObj(n -> "https://example.org/" + n + ",x\n")
                        .collect(Collectors.joining())
                + "https://example.org/last,\"never closed";

        assertThat(upload(user, "mode=clean", cut).expect(400).code()).isEqualTo("UNREADABLE_FILE");
        assertThat(upload(user, "mode=clean", "%PDF-1.7 ...").expect(415).code())
                .isEqualTo("UNKNOWN_FORMAT");
        assertThat(names(user, "")).containsExactly("Mine");
    }

    @Test
    void aLargeExportWithIconsFinishesAndShowsProgress() {
        Client user = newUser(Storage.SQLITE);
        byte[] file = links(12_000, "ICON=\"data:image/png;base64," + "A".repeat(2_500) + "\"")
                .getBytes(UTF_8);

        List<String> lines = user.upload("/import", "bookmarks.html", file)
                .expect(200)
                .text()
                .lines()
                .toList();

        assertThat(lines).filteredOn(line -> line.startsWith("{\"percent\"")).hasSizeGreaterThan(10);
        assertThat(lines.get(lines.size() - 1)).contains("12,000");
        assertThat(total(user)).isEqualTo(12_000);
    }

    @Test
    void aFileOverTheLimitIsRefusedWithTheLimit() {
        List<String> settings = new ArrayList<>(Storage.SQLITE.fresh());
        settings.add("genkan.import.max-size=1MB");
        try (Server server = Server.start(Hub.class, settings)) {
            Client admin = server.admin();
            String exact = "https://example.org/" + "\n".repeat((1 << 20) - 20);

            for (String file : List.of(exact + "\n", exact.repeat(3))) {
                assertThat(upload(admin, "", file)
                                .expect(413)
                                .json()
                                .get("detail")
                                .asString())
                        .contains("1 MB");
            }
            assertThat(total(admin)).isZero();
            assertThat(counts(upload(admin, "", exact))).containsExactly(1, 0, 0, 0);
        }
    }

    @OnBothDatabases
    void othersKeepWritingDuringAnImport(Storage storage) {
        List<Client> users = List.of(newUser(storage), newUser(storage), newUser(storage));

        Together.run(3, n -> {
            if (n == 0) {

                return upload(users.get(0), "", links(5_000, "TAGS=\"a,b\"")).expect(200);
            }

            Client user = hub(storage).guest();
            user.post("/api/auth/login", Map.of("login", users.get(n).username(), "password", Server.PASSWORD))
                    .expect(200);
            return IntStream.range(0, n == 1 ? 1 : 10)
                    .mapToObj(card -> save(user, "x", "https://example.org/" + card))
                    .toList();
        });

        assertThat(users.stream().map(Visits::total)).containsExactly(5_000L, 1L, 10L);
    }

    private static List<Integer> counts(Answer answer) {
        JsonNode report = answer.expect(200).json();
        return List.of(
                report.get("added").asInt(),
                report.get("updated").asInt(),
                report.get("duplicates").asInt(),
                report.get("skipped").size());
    }

    @Test
    void overwritingKeepsWhatTheFileDoesNotHave() {
        Client user = newUser(Storage.SQLITE);
        String id = user.post(
                        "/api/cards",
                        Map.of(
                                "url",
                                "https://a.test/",
                                "name",
                                "Mine",
                                "content",
                                "memo",
                                "pinned",
                                true,
                                "tags",
                                List.of("t")))
                .id();
        JsonNode before = Visits.card(user, id);

        assertThat(counts(upload(user, "mode=overwrite", "https://a.test/\nhttps://b.test/")))
                .containsExactly(1, 0, 1, 0);

        assertThat(Visits.card(user, id)).isEqualTo(before);
        assertThat(Visits.search(user, "https://a.test/")).containsExactly("Mine");
    }
}
