package dev.genkan.hub.portability;

import static dev.genkan.hub.Visits.card;
import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.texts;
import static dev.genkan.hub.Visits.total;
import static dev.genkan.hub.Visits.upload;
import static dev.genkan.hub.portability.Archives.content;
import static dev.genkan.hub.portability.Archives.export;
import static dev.genkan.hub.portability.Archives.load;
import static dev.genkan.hub.portability.Archives.named;
import static dev.genkan.hub.portability.Archives.pack;
import static dev.genkan.hub.portability.Archives.send;
import static dev.genkan.hub.portability.Archives.unpack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Hub;
import dev.genkan.hub.RandomChanges;
import dev.genkan.hub.collection.References;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveTest {
    private static final String CARDS = "tables/card.jsonl";

    private final Client user = newUser(Storage.SQLITE);

    @ParameterizedTest
    @CsvSource({"SQLITE,POSTGRESQL,1", "POSTGRESQL,SQLITE,2", "SQLITE,POSTGRESQL,3"})
    void aRandomCollectionComesOutOfTheOtherDatabaseTheSame(Storage from, Storage to, long seed) {
        Client owner = newUser(from);
        RandomChanges changes = new RandomChanges(owner, seed);
        for (int round = 0; round < 90 || total(owner) < 12; round++) {
            changes.makeOne();
        }
        byte[] zip = export(owner);
        int cards = (int) total(owner);

        for (String mode : List.of("clean", "incremental", "overwrite")) {
            Client other = newUser(to);
            assertThat(load(other, mode, zip)).containsExactly(cards, 0, 0, 0);
            assertThat(content(other)).isEqualTo(content(owner));
            assertThat(other.get("/api/cards?limit=100").items("name")).isEqualTo(names(owner, ""));

            assertThat(load(other, "incremental", zip)).containsExactly(0, 0, cards, 0);
            assertThat(load(other, "overwrite", zip)).containsExactly(0, 0, cards, 0);
            assertThat(other.get("/api/history").items("id")).hasSize(1);
        }
        assertThat(load(owner, "overwrite", zip)).containsExactly(0, 0, cards, 0);
    }

    @OnBothDatabases
    void referencesLeadToTheImportersOwnCardsAndFiles(Storage storage) {
        Client owner = newUser(storage);
        String file = References.files(picture(owner, 5)).get(0);
        String target = save(owner, "target", "https://a.test/");
        note(
                owner,
                "n",
                "[t](/cards/%s) ![](/api/note-cards/img/%s) [f](/api/note-cards/file/%2$s)".formatted(target, file));
        Client other = newUser(storage);

        load(other, "incremental", export(owner));

        String text = named(other, "n").get("content").asString();
        assertThat(text)
                .contains("(/cards/" + named(other, "target").get("id").asString() + ")")
                .doesNotContain(file);
        assertThat(References.files(text))
                .hasSize(2)
                .allSatisfy(
                        id -> assertThat(other.get(References.file(id)).bytes()).isEqualTo(Pictures.png(5, 5)));
    }

    @Test
    void noIdInAFileReachesAnotherOwner() {
        Client victim = newUser(Storage.SQLITE);
        String secret = picture(victim, 6);
        String card = save(victim, "theirs", "https://a.test/", "t");
        Map<String, String> before = content(victim);
        Map<String, String> entries = unpack(export(user));
        entries.put(
                CARDS,
                "{\"id\":%s,\"owner_id\":\"%s\",\"url\":\"https://b.test/\",\"icon\":\"%s\"}"
                        .formatted(card, victim.id(), secret));
        entries.put("tables/card_tag.jsonl", "{\"card_id\":%s,\"tag_id\":%s}".formatted(card, tagId(victim, "t")));

        assertThat(send(user, "overwrite", pack(entries)).expect(200).json().get("warnings"))
                .hasSize(2);

        assertThat(content(victim)).isEqualTo(before);
        user.get(secret).expect(404);
        assertThat(content(user).keySet()).noneMatch(name -> name.startsWith("files/"));
    }

    @OnBothDatabases
    void unknownColumnsAndTypesLeaveAgainAndHarmNoPage(Storage storage) {
        Client user = newUser(storage);
        Map<String, String> entries = unpack(export(user));
        entries.put(CARDS, """
            {"id":1,"type":"podcast","name":"p","episodes":[1,{"a":null}],"todos":"{oops","color":"red;x","pinned":7}
            {"id":2,"name":"s","url":"javascript:alert(1)","alternates":"[{\\"url\\":\\"javascript:x()\\"},null]","rating":4.5}""");
        entries.put("tables/relation.jsonl", "{\"card_id\":1,\"related_id\":2,\"why\":\"alike\"}");
        load(user, "incremental", pack(entries));
        user.patch("/api/cards/" + named(user, "p").get("id").asString(), Map.of("name", "q"))
                .expect(200);

        assertThat(content(user).get(CARDS))
                .contains("\"episodes\":[1,{\"a\":null}]", "\"type\":\"podcast\"", "\"rating\":4.5");
        assertThat(content(user).get("tables/relation.jsonl")).contains("\"why\":\"alike\"");
        assertThat(names(user, "type=podcast")).containsExactly("q");
        Stream<String> dialogs = user.get("/api/cards").items("id").stream()
                .flatMap(id -> Stream.of("/cards/" + id, "/cards/" + id + "/edit"));
        Stream.concat(Stream.of("/"), dialogs)
                .forEach(path -> assertThat(user.with("HX-Request", "true")
                                .get(path)
                                .expect(200)
                                .html()
                                .select("[href*=javascript]"))
                        .isEmpty());
    }

    @OnBothDatabases
    void aNewColumnTravelsWithNoNewCode(Storage storage) {
        try (Server server = Server.start(Hub.class, storage.fresh())) {
            Database database = server.bean(Database.class);
            database.update("ALTER TABLE hub_relation ADD COLUMN weight BIGINT NOT NULL DEFAULT 0");
            Client owner = server.newUser();
            owner.post(
                            "/api/cards",
                            Map.of("url", "https://b.test/", "related", List.of(save(owner, "a", "https://a.test/"))))
                    .expect(201);
            database.update("UPDATE hub_relation SET weight = 42");

            load(server.newUser(), "clean", export(owner));

            assertThat(database.sql("SELECT weight FROM hub_relation")
                            .query(Long.class)
                            .list())
                    .containsExactly(42L, 42L, 42L, 42L);
        }
    }

    @OnBothDatabases
    void theThreeModesAndTheirPreviews(Storage storage) {
        Client user = newUser(storage);
        upload(user, "", links(3, "TAGS=\"t\"")).expect(200);
        List<String> ids = user.get("/api/cards").items("id");
        Map<String, String> original = content(user);
        byte[] zip = export(user);
        user.delete("/api/cards/" + ids.get(1)).expect(204);
        user.patch("/api/cards/" + ids.get(0), Map.of("name", "edited", "tags", List.of("t", "more")))
                .expect(200);
        save(user, "own", "https://own.test/");
        Map<String, String> edited = content(user);

        assertThat(load(user, "clean&dryRun=true", zip)).containsExactly(3, 0, 0, 3);
        assertThat(load(user, "overwrite&dryRun=true", zip)).containsExactly(1, 2, 0, 0);
        assertThat(content(user)).isEqualTo(edited);

        assertThat(load(user, "incremental", zip)).containsExactly(1, 0, 2, 0);
        assertThat(names(user, "tag=" + tagId(user, "t"))).containsExactly("edited", "Link 1", "Link 2");
        load(user, "overwrite", zip);
        assertThat(names(user, "")).containsExactly("own", "Link 0", "Link 1", "Link 2");
        assertThat(texts(card(user, ids.get(0)).get("tags"))).containsExactly("t");
        load(user, "clean", zip);
        assertThat(content(user)).isEqualTo(original);

        IntStream.range(0, 3).forEach(step -> user.post("/api/undo", Map.of()).expect(200));
        assertThat(content(user)).isEqualTo(edited);
    }

    @Test
    void cleanKeepsTwinsAndNotesThatDifferOnlyInTheirPictureAreNoCopies() {
        Map<String, String> entries = unpack(export(user));
        entries.put(CARDS, "{\"id\":1,\"url\":\"https://a.test\"}\n{\"id\":2,\"url\":\"https://A.test/\"}");
        assertThat(load(user, "incremental", pack(entries))).containsExactly(1, 0, 1, 0);
        assertThat(load(user, "clean", pack(entries))).containsExactly(2, 0, 0, 1);

        Client other = newUser(Storage.SQLITE);
        note(other, "n", "![](" + picture(other, 2) + ")");
        note(user, "n", "![](" + picture(user, 3) + ")");
        assertThat(load(user, "incremental", export(other))).containsExactly(1, 0, 0, 0);
    }

    @OnBothDatabases
    void aFaultyArchiveNamesItsCauseAndChangesNothing(Storage storage) {
        Client user = newUser(storage);
        note(user, "n", "![](" + picture(user, 2) + ")");
        byte[] zip = export(user);
        Map<String, String> before = content(user);
        BiFunction<String, UnaryOperator<String>, byte[]> with = (entry, edit) -> {
            Map<String, String> entries = unpack(zip);
            entries.compute(
                    entries.keySet().stream()
                            .filter(name -> name.startsWith(entry))
                            .findFirst()
                            .orElseThrow(),
                    (name, text) -> edit.apply(text));
            return pack(entries);
        };
        Map<byte[], String> faults = Map.of(
                Arrays.copyOf(zip, zip.length / 2),
                "ZIP_TRUNCATED",
                with.apply("manifest", text -> text.replace("\"version\":1", "\"version\":2")),
                "ARCHIVE_TOO_NEW",
                with.apply(CARDS, text -> text + "{\"id\":"),
                "ARCHIVE_DAMAGED",
                with.apply(CARDS, text -> text + text),
                "ARCHIVE_BAD_VALUE",
                with.apply("tables/appearance", text -> "{\"theme\":\"light\",\"font_size\":99999999999}"),
                "ARCHIVE_BAD_VALUE",
                with.apply("tables/tag", text -> null),
                "ZIP_FILE_MISSING",
                with.apply("files/", text -> "zzz"),
                "ZIP_FILE_DAMAGED",
                with.apply("manifest", text -> "{}"),
                "ARCHIVE_DAMAGED",
                with.apply("files/", text -> null),
                "ZIP_FILE_MISSING");

        faults.forEach((file, code) ->
                assertThat(send(user, "clean", file).expect(400).code()).isEqualTo(code));

        assertThat(content(user)).isEqualTo(before);
        assertThat(user.get("/api/history").items("id")).hasSize(1);
        assertThat(user.upload("/api/import", "a.zip", zip, "dryRun", "true")
                        .expect(400)
                        .text())
                .contains("in the address");
    }

    @Test
    void anArchiveHasItsOwnLimitWhichTheExportKeepsToo() {
        try (Server server = Server.start(
                Hub.class, List.of("genkan.import.max-size=10KB", "genkan.import.max-archive-size=100KB"))) {
            Client owner = server.newUser();
            Random random = new Random(7);
            Runnable attach = () -> {
                byte[] noise = new byte[60_000];
                random.nextBytes(noise);
                note(
                        owner,
                        "n",
                        "[f]("
                                + owner.upload("/api/assets", "f", noise, "kind", "attachment")
                                        .json()
                                        .get("url")
                                        .asString()
                                + ")");
            };
            attach.run();
            byte[] zip = export(owner);
            assertThat(load(server.newUser(), "clean", zip)).containsExactly(1, 0, 0, 0);
            assertThat(send(owner, "clean", Arrays.copyOf(zip, 200_000))
                            .expect(413)
                            .text())
                    .contains("100 KB");

            attach.run();

            assertThat(owner.get("/api/export").expect(409).code()).isEqualTo("EXPORT_TOO_LARGE");
        }
    }
}
