package dev.genkan.hub;

import static dev.genkan.hub.Commands.dataFolder;
import static dev.genkan.hub.Commands.databaseUrl;
import static dev.genkan.hub.Commands.run;
import static dev.genkan.hub.Commands.signIn;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import dev.genkan.storage.Schemas;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.json.JsonMapper;

class BackupTest {
    private static final List<String> ORIGINAL = Storage.SQLITE.fresh();
    private static final byte[] ATTACHMENT = new byte[5_000_000];

    @TempDir
    static Path folder;

    private static Path backup;
    private static String attachment;
    private static Commands.Run whileServing;

    @BeforeAll
    static void backUpARunningServer() {
        new Random(1).nextBytes(ATTACHMENT);
        backup = folder.resolve("what? 100% mine.sqlite");
        try (Server server = Server.start(Hub.class, ORIGINAL)) {
            Client admin = server.admin();
            attachment = admin.upload("/api/assets", "data.bin", ATTACHMENT, "kind", "attachment")
                    .expect(201)
                    .json()
                    .get("url")
                    .asString();
            save(admin, "Saved just before 樱花", "https://example.org/before", "kept");
            assertThat(backUpDuringWrites(server, ORIGINAL, backup).output())
                    .contains("Keep " + dataFolder(ORIGINAL).resolve("secret"));
            whileServing = run(ORIGINAL, "restore", backup, "--overwrite");
            save(admin, "Saved afterwards", "https://example.org/after");
        }
    }

    @Test
    void everythingSurvivesTheWayThroughPostgresAndBack() throws IOException {
        List<String> restored = Storage.SQLITE.fresh();
        assertThat(run(restored, "restore", backup).succeeds().output()).contains("secret", "there is none here");
        List<String> postgres = Storage.POSTGRESQL.fresh();
        assertThat(run(restored, "copy-database", databaseUrl(postgres))
                        .succeeds()
                        .output())
                .containsPattern("2 +genkan_user\\R")
                .containsPattern("1 +hub_link_round\\R");
        run(restored, "copy-database", databaseUrl(postgres)).isRefused("holds an installation");

        Path unchanged = folder.resolve("unchanged.sqlite");
        run(postgres, "backup", unchanged).succeeds();
        assertThat(contents(unchanged)).isEqualTo(contents(backup));

        Path second = folder.resolve("second.sqlite");
        try (Server server = Server.start(Hub.class, postgres)) {
            save(assertWhole(server), "Saved on PostgreSQL", "https://example.org/postgres");
            backUpDuringWrites(server, postgres, second);
            run(postgres, "restore", backup, "--overwrite").isRefused("A server is using");
        }
        run(postgres, "restore", backup).isRefused("--overwrite");
        run(postgres, "restore", backup, "--overwrite").succeeds();
        run(postgres, "backup", unchanged, "--overwrite").succeeds();
        assertThat(contents(unchanged)).isEqualTo(contents(backup));
        assertThat(cards(ownBackup(postgres))).contains("Saved on PostgreSQL");

        run(restored, "restore", second, "--overwrite").succeeds();
        try (Server server = Server.start(Hub.class, restored)) {
            assertThat(search(assertWhole(server), "on postgresql")).containsExactly("Saved on PostgreSQL");
        }
    }

    @Test
    void restoreWaitsForTheServerAndForTheFlagAndKeepsWhatItReplaces() throws IOException {
        whileServing.isRefused("A server is using");
        run(ORIGINAL, "restore", backup).isRefused("--overwrite");
        assertThat(cards(dataFolder(ORIGINAL).resolve("genkan.sqlite"))).contains("Saved afterwards");

        run(ORIGINAL, "restore", backup, "--overwrite").succeeds();

        assertThat(contents(dataFolder(ORIGINAL).resolve("genkan.sqlite"))).isEqualTo(contents(backup));
        assertThat(cards(ownBackup(ORIGINAL))).contains("Saved afterwards");
    }

    @Test
    void aRuinedDatabaseCanBeRestoredOver() throws IOException {
        List<String> ruined = Storage.SQLITE.fresh();
        Path file = Files.writeString(dataFolder(ruined).resolve("genkan.sqlite"), "no database ".repeat(1_000));

        run(ruined, "backup", dataFolder(ruined).resolve("copy")).isRefused("not a database");
        assertThat(dataFolder(ruined).toFile().list()).containsExactly("genkan.sqlite");
        run(ruined, "restore", backup).isRefused("--overwrite");
        run(ruined, "restore", backup, "--overwrite").succeeds();

        assertThat(cards(file)).contains("Saved just before 樱花");
    }

    @Test
    void whatIsNoWholeBackupChangesNothing() throws IOException {
        List<String> empty = Storage.SQLITE.fresh();
        byte[] whole = Files.readAllBytes(backup);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2));

        run(empty, "restore", cut).isRefused("is damaged");
        run(empty, "restore", Files.writeString(folder.resolve("text"), "words ".repeat(100)))
                .isRefused("no backup");
        run(empty, "restore", Files.createFile(folder.resolve("nothing"))).isRefused("no backup of Genkan's");
        run(empty, "restore", folder.resolve("absent")).isRefused("cannot be read");
        run(empty, "backup", folder.resolve("none")).isRefused("There is no database");

        assertThat(dataFolder(empty)).isEmptyDirectory();
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void aWrongTargetIsRefused() {
        run(ORIGINAL, "backup", backup).isRefused("--overwrite");
        run(ORIGINAL, "backup", folder).isRefused("cannot be written");
        for (String own : List.of("genkan.sqlite", "secret")) {
            run(ORIGINAL, "backup", dataFolder(ORIGINAL).resolve(own), "--overwrite")
                    .isRefused("installation itself");
        }
        Commands.Run mistyped = run(ORIGINAL, "copy-database", "postgres:/me:Hidden-1@127.0.0.1/links");
        mistyped.isRefused("not the address of a PostgreSQL database");
        assertThat(mistyped.output()).doesNotContain("Hidden-1");
    }

    @Test
    void dataFromANewerVersionIsRefused() throws IOException {
        List<String> newer = Storage.SQLITE.fresh();
        Path file = Files.copy(backup, dataFolder(newer).resolve("genkan.sqlite"));
        sqlite(file)
                .sql(
                        "INSERT INTO hub_schema_history VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', '2030-01-01 00:00:00', 1, 1)")
                .update();

        run(Storage.SQLITE.fresh(), "restore", file).isRefused("from a newer version");
        assertThatThrownBy(() -> Server.start(Hub.class, newer)).hasStackTraceContaining("from a newer version");
    }

    @Test
    void anUpgradeIsPrecededByABackupThatCanBeRestoredAnywhere() throws IOException {
        List<String> old = Storage.SQLITE.fresh();
        Path file = dataFolder(old).resolve("genkan.sqlite");
        new Schemas(List.of(Hub.SCHEMA))
                .migrateTo(
                        new Schemas.State(Map.of("genkan", "4", "hub", "2"), true),
                        new DriverManagerDataSource(databaseUrl(old)));
        sqlite(file)
                .sql("INSERT INTO genkan_setting VALUES ('site.name', 'From before')")
                .update();
        Map<String, List<String>> before = contents(file);

        run(old, "backup", folder.resolve("old.sqlite")).succeeds();
        Path obstacle = Files.createFile(dataFolder(old).resolve("backups"));
        assertThatThrownBy(() -> Server.start(Hub.class, old)).hasStackTraceContaining("could not be backed up first");
        assertThat(contents(file)).isEqualTo(before);
        Files.delete(obstacle);
        Server.start(Hub.class, old).close();

        assertThat(contents(file)).containsKey("genkan_identity");
        assertThat(ownBackup(old)).hasFileName("before-upgrade-4-2.sqlite");
        assertThat(contents(ownBackup(old))).isEqualTo(before);
        List<String> postgres = Storage.POSTGRESQL.fresh();
        run(postgres, "restore", ownBackup(old)).succeeds();
        run(postgres, "backup", folder.resolve("upgraded.sqlite")).succeeds();
        assertThat(contents(folder.resolve("upgraded.sqlite"))
                        .get("genkan_setting")
                        .toString())
                .contains("From before");
    }

    private static Commands.Run backUpDuringWrites(Server server, List<String> installation, Path file) {
        Client writer = server.guest();
        String name = "writer-" + RandomTokens.next().substring(0, 8);
        writer.post(
                        "/api/auth/register",
                        Map.of("username", name, "email", name + "@example.org", "password", Server.PASSWORD))
                .expect(201);
        AtomicBoolean done = new AtomicBoolean();
        save(writer, "Busy", "https://example.org/busy", "busy");
        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> {
            for (int number = 0; !done.get(); number++) {
                save(writer, "Busy", "https://example.org/" + number, "busy");
            }
        });
        Commands.Run run = run(installation, "backup", file);
        done.set(true);
        writing.join();
        return run.succeeds();
    }

    /** Signs the administrator in, and has them use what depends on counters, flags, files and the search index. */
    private static Client assertWhole(Server server) {
        Client admin = signIn(server, "root", Server.PASSWORD);
        assertThat(search(admin, "before 樱花")).containsExactly("Saved just before 樱花");
        assertThat(names(admin, "")).doesNotContain("Saved afterwards");
        assertThat(admin.get(attachment).expect(200).bytes()).isEqualTo(ATTACHMENT);
        save(admin, "Undone", "https://example.org/undone", "new");
        admin.post("/api/undo", Map.of()).expect(200);
        admin.patch("/api/admin/settings", Map.of("siteName", "Audited")).expect(200);
        // Tables that were read at different moments would disagree.
        assertThat(Stream.of(
                                "count(*) FROM hub_card",
                                "count(*) FROM hub_card_text",
                                "count(*) FROM hub_step WHERE NOT undone",
                                "sum(cards) FROM hub_count WHERE scope = 'type:site'")
                        .map(query -> server.bean(Database.class)
                                .sql("SELECT " + query)
                                .query(Long.class)
                                .single())
                        .distinct())
                .hasSize(1);
        return admin;
    }

    @Test
    void onlyItsOwnerCanReadABackup() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
    }

    private static Path ownBackup(List<String> installation) throws IOException {
        try (Stream<Path> files = Files.list(dataFolder(installation).resolve("backups"))) {
            List<Path> all = files.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    private static List<String> cards(Path file) {
        return sqlite(file)
                .sql("SELECT name FROM hub_card")
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** Every row of every table, with the type of each value, apart from the histories and the search index. */
    private static Map<String, List<String>> contents(Path file) {
        JdbcClient database = sqlite(file);
        return database
                .sql("SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE '%schema%'")
                .query((row, index) -> row.getString(1))
                .list()
                .stream()
                .collect(toMap(
                        table -> table,
                        table -> database.sql("SELECT * FROM " + table).query().listOfRows().stream()
                                .map(row -> row.values().stream()
                                        .map(value -> value instanceof byte[] bytes
                                                ? "bytes " + Arrays.hashCode(bytes)
                                                : JsonMapper.shared().writeValueAsString(value))
                                        .collect(joining(",")))
                                .sorted()
                                .toList()));
    }

    private static JdbcClient sqlite(Path file) {
        return JdbcClient.create(new DriverManagerDataSource("jdbc:sqlite:" + file.toUri()));
    }
}
