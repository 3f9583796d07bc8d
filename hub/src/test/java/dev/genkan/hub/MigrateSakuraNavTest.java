package dev.genkan.hub;

import static dev.genkan.hub.Commands.dataFolder;
import static dev.genkan.hub.Commands.run;
import static dev.genkan.hub.Commands.signIn;
import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.portability.sakuranav.Migration;
import dev.genkan.hub.portability.sakuranav.SakuraInstallation;
import dev.genkan.oauth.Identities;
import dev.genkan.oauth.Identity;
import dev.genkan.registration.Admissions;
import dev.genkan.secret.RandomTokens;
import dev.genkan.site.Site;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MigrateSakuraNavTest {
    private static final Path SAMPLES = Path.of(System.getProperty("samples", "absent"), "sakuranav");
    private static final String PASSWORD = "Plain123";
    private static final String HASH =
            "36a457afc6e4546776a1c837354f0589:934e0765a1fca556ece0f70f26d750ee05cbda91b3d4a2b5c45fd3db57c750828a99aa104d2cd73bf28cf12540121a10f5554eb9637d7376f9ae5a0454210162";
    private static final byte[] PICTURE = Pictures.png(3, 3);
    private static final String OLDER_INSTALLATION = """
            PRAGMA journal_mode = WAL;
            CREATE TABLE users (id, username, password_hash, role, nickname, avatar_asset_id, created_at, has_password);
            INSERT INTO users VALUES
                ('u2', 'amy', 'HASH', 'user', NULL, 'asset-text', '2024-03-01T00:00:00.000Z', 1),
                ('u1', 'Amy', 'HASH', 'user', 'First Amy', NULL, '2024-02-01T00:00:00.000Z', 1),
                ('u3', 'oauth_0a1b2c3d', 'HASH', 'user', NULL, NULL, '2024-04-01T00:00:00.000Z', 0),
                ('__admin__', 'admin', 'HASH', 'admin', NULL, NULL, '2024-01-01T00:00:00.000Z', 1);
            CREATE TABLE oauth_accounts (user_id, provider, provider_account_id);
            INSERT INTO oauth_accounts VALUES ('u3', 'github', '42'), ('u3', 'wecom', 'member'), ('u3', 'oidc', '1');
            CREATE TABLE api_tokens (user_id, name, token_suffix, token_hash, expires_at, created_at);
            CREATE TABLE app_settings (key, value);
            INSERT INTO app_settings VALUES ('registration_enabled', 'false'), ('tokens_valid_after:u1', '1717200000'),
                ('site_logo_dark_asset_id', 'asset-icon'), ('admin_avatar_asset_id', 'asset-icon'), ('ai_api_key', 'Hidden-1');
            CREATE TABLE assets (id, file_path, original_name, note_id);
            INSERT INTO assets VALUES
                ('asset-icon', 'C:\\nav\\storage\\uploads\\__admin__\\icon.png', NULL, NULL),
                ('asset-text', '/app/storage/uploads/u1/a.txt', 'plan_[1].txt', 'n'),
                ('asset-outside', '/app/storage/uploads/../config.yml', NULL, NULL);
            CREATE TABLE sites (id, owner_id, name, url, icon_url, is_pinned, is_online, global_sort_order, card_type, card_data);
            INSERT INTO sites VALUES
                ('a', 'u1', 'Copied', 'https://a.test', '/api/assets/asset-icon/file', 0, 1, 1, NULL, NULL),
                ('b', 'u1', 'Twin', 'https://a.test', '/api/assets/asset-outside/file', 1, 1, 2, NULL, NULL),
                ('n', 'u1', 'Note', '#', NULL, 0, NULL, 3, 'note', '{"content":"Text"}'),
                ('c', 'u2', 'Hers', 'https://c.test', NULL, 0, 1, 1, NULL, NULL),
                ('d', 'gone', 'Orphan', 'https://d.test', NULL, 0, 1, 1, NULL, NULL);
            CREATE TABLE tags (id, owner_id, name, sort_order);
            INSERT INTO tags VALUES ('t', 'u1', 'Work', 0);
            CREATE TABLE site_tags (site_id, tag_id, sort_order);
            INSERT INTO site_tags VALUES ('a', 't', 0);
            CREATE TABLE site_relations (source_site_id, target_site_id);
            INSERT INTO site_relations VALUES ('a', 'b')""";

    @TempDir
    Path source;

    @Test
    void aRealInstallationMovesWithNothingLost() throws IOException {
        assumeTrue(Files.isDirectory(SAMPLES), "The real files are not at " + SAMPLES);
        JsonNode expected = JsonMapper.shared().readTree(SAMPLES.resolve("installation.expected.json"));
        unpack(SAMPLES.resolve("installation.zip"));
        Map<Path, String> before = fingerprints();
        List<String> hub = Storage.POSTGRESQL.fresh();

        String output = run(hub, "migrate-sakuranav", source).succeeds().output();

        assertThat(fingerprints()).isEqualTo(before);
        assertThat(output).contains("keeper: super-admin", "40 cards", "Snapshots: 1", "Notification channels: 1");
        assertThat(output).doesNotContain("Files that nothing", "not in the uploads folder");
        try (Server server = Server.start(Hub.class, hub)) {
            assertThat(server.bean(Site.class).name())
                    .isEqualTo(expected.get("siteName").asString());
            expected.get("users").forEach(user -> assertMoved(server, user));
            run(hub, "migrate-sakuranav", source).isRefused("A server is using");
        }
    }

    @Test
    void anOlderInstallationWithEverythingInItsLogGivesWhatIsThere() throws IOException {
        try (SingleConnectionDataSource running = olderInstallation();
                Server server = Server.start(Hub.class, Storage.SQLITE.fresh())) {
            JdbcClient sakura = JdbcClient.create(running);
            addToken(sakura, "live", "2024-07-01T00:00:00.000Z", null);
            addToken(sakura, "ended", "2024-05-01T00:00:00.000Z", null);
            addToken(sakura, "expired", "2024-07-01T00:00:00.000Z", "2024-08-01T00:00:00.000Z");
            addToken(sakura, "unreadable", "2024-07-01T00:00:00.000Z", "soon");

            sakura.sql("UPDATE sites SET card_type = hex(zeroblob(99)) WHERE id = 'c'")
                    .update();
            assertThatThrownBy(() -> migrate(server)).hasMessageContaining("The collection of amy-2 cannot be moved");
            assertThat(server.bean(Accounts.class).findByLogin("admin")).isEmpty();
            sakura.sql("UPDATE sites SET card_type = NULL WHERE id = 'c'").update();

            assertThat(migrate(server))
                    .contains(
                            "Tell amy to sign in as amy-2",
                            "The avatar of amy-2",
                            "Amy, asset-outside: This file is referred to",
                            "to 'oidc' that is not understood",
                            "same company",
                            "whose user is gone: 3",
                            "Cards of users who no longer exist: 1")
                    .doesNotContain("Hidden-1");
            assertAccounts(server);
            assertCollection(signIn(server, "Amy", PASSWORD));
            assertThatThrownBy(() -> migrate(server)).hasMessageContaining("set up already");
        }
    }

    @Test
    void aFolderThatCannotBeMovedMakesNoInstallation() throws IOException {
        List<String> hub = Storage.SQLITE.fresh();

        run(hub, "migrate-sakuranav", source).isRefused("There is no sakuranav.sqlite");
        Files.writeString(source.resolve("sakuranav.sqlite"), "");
        run(hub, "migrate-sakuranav", source).isRefused("with the -wal file");
        Files.writeString(source.resolve("sakuranav.sqlite"), "no database ".repeat(100));
        run(hub, "migrate-sakuranav", source).isRefused("is damaged");
        Files.writeString(source.resolve("config.yml"), "database:\n  type: mysql\n");
        run(hub, "migrate-sakuranav", source).isRefused("keeps its data in mysql");

        assertThat(dataFolder(hub)).isEmptyDirectory();
    }

    private static void assertMoved(Server server, JsonNode user) {
        Client client = signIn(
                server, user.get("username").asString(), user.get("password").asString());
        JsonNode session = client.get("/api/auth/session").json().get("user");
        assertThat(session.get("isAdmin").asBoolean())
                .isEqualTo(user.get("role").asString().equals("admin"));
        assertThat(client.get("/profile").text())
                .contains(user.get("displayedNickname").asString());
        List<JsonNode> cards = all(client, "/api/cards");
        List<String> pinned = cards.stream()
                .filter(card -> card.get("pinned").asBoolean())
                .map(card -> card.get("name").asString())
                .toList();
        assertThat(names(client, ""))
                .isEqualTo(texts(user.get("cardsInGlobalOrder")).stream()
                        .sorted(Comparator.comparing(name -> !pinned.contains(name)))
                        .toList());
        assertThat(client.get("/api/tags").items("name")).isEqualTo(texts(user.get("tagsInOrder")));
        assertThat(cards.stream().mapToInt(card -> card.get("tags").size()).sum())
                .isEqualTo(user.at("/counts/cardTagLinks").asInt());
        JsonNode looks = client.get("/api/appearance").json();
        for (JsonNode look : user.get("appearance")) {
            JsonNode moved = looks.get(look.get("theme").asString());
            assertThat(moved.get("textColor")).isEqualTo(look.get("text_color"));
            assertThat(moved.get("fontSize").asInt())
                    .isEqualTo(look.get("font_size").asInt());
            assertThat(moved.get("phoneFrosted")).isEqualTo(look.get("mobile_card_frosted"));
        }
        List<String> paths = new ArrayList<>();
        References.files(cards + client.get("/api/tags").text() + looks).forEach(id -> paths.add(References.file(id)));
        if (user.get("hasAvatar").asBoolean()) {
            paths.add("/api/users/" + session.get("id").asString() + "/avatar");
        }
        assertThat(paths.stream()
                        .map(path -> sha256(client.get(path).expect(200).bytes()))
                        .toList())
                .containsAll(user.get("assets").findValuesAsString("sha256"));
        for (JsonNode token : user.get("apiTokens")) {
            boolean expired = !token.get("expiresAt").isNull()
                    && Instant.parse(token.get("expiresAt").asString())
                            .isBefore(server.clock().instant());
            withToken(server, token.get("token").asString())
                    .expect(expired || token.get("revokedBySignOut").asBoolean() ? 401 : 200);
        }
    }

    private static void assertAccounts(Server server) {
        assertThat(names(signIn(server, "amy-2", PASSWORD), "")).containsExactly("Hers");
        Account bound =
                server.bean(Accounts.class).findByLogin("oauth_0a1b2c3d").orElseThrow();
        assertThat(bound.hasPassword()).isFalse();
        assertThat(server.bean(Identities.class).of(bound.id()))
                .map(Identity::provider)
                .containsExactlyInAnyOrder("github", "wecom");
        withToken(server, token("live")).expect(200);
        Stream.of("ended", "expired", "unreadable")
                .forEach(name -> withToken(server, token(name)).expect(401));
        Client admin = signIn(server, "admin", PASSWORD);
        assertThat(admin.get("/api/admin/settings").json().get("registration").asString())
                .isEqualTo("closed");
        assertThat(admin.get("/api/site/logo").bytes()).isEqualTo(PICTURE);
        String id = admin.get("/api/auth/session").json().at("/user/id").asString();
        assertThat(admin.get("/api/users/" + id + "/avatar").bytes()).isEqualTo(PICTURE);
        assertThat(server.bean(Admissions.class).isSetUp()).isTrue();
    }

    private static void assertCollection(Client amy) {
        assertThat(names(amy, "")).containsExactly("Twin", "Copied", "Note");
        List<JsonNode> cards = all(amy, "/api/cards");
        amy.get(cards.get(0).get("icon").asString()).expect(404);
        assertThat(amy.get(cards.get(1).get("icon").asString()).bytes()).isEqualTo(PICTURE);
        assertThat(texts(cards.get(1).get("tags"))).containsExactly("Work");
        assertThat(texts(cards.get(1).get("related")))
                .containsExactly(cards.get(0).get("id").asString());
        String note = cards.get(2).get("content").asString();
        assertThat(note).startsWith("Text\n\n[plan\\_\\[1\\].txt](/api/note-cards/file/");
        Answer attachment =
                amy.get(References.file(References.files(note).get(0))).expect(200);
        assertThat(attachment.text()).isEqualTo("attached");
        assertThat(attachment.header("Content-Disposition")).contains("plan_");
    }

    private String migrate(Server server) throws IOException {
        try (SakuraInstallation installation = SakuraInstallation.open(source)) {
            return String.join(
                    "\n", server.bean(Migration.class).run(installation).lines());
        }
    }

    /** The connection stays open, so that nothing leaves the log. */
    private SingleConnectionDataSource olderInstallation() throws IOException {
        Path data = source.resolve("storage");
        Files.write(Files.createDirectories(data.resolve("uploads/__admin__")).resolve("icon.png"), PICTURE);
        Files.writeString(Files.createDirectories(data.resolve("uploads/u1")).resolve("a.txt"), "attached");
        Files.writeString(data.resolve("config.yml"), "database:\n  type: sqlite\n");
        var database = new SingleConnectionDataSource("jdbc:sqlite:" + data.resolve("sakuranav.sqlite"), true);
        Stream.of(OLDER_INSTALLATION.replace("HASH", HASH).split(";")).forEach(new JdbcTemplate(database)::execute);
        return database;
    }

    private static void addToken(JdbcClient sakura, String name, String created, @Nullable String expires) {
        sakura.sql("INSERT INTO api_tokens VALUES ('u1', ?, 'abcd', ?, ?, ?)")
                .params(name, RandomTokens.digest(token(name)), expires, created)
                .update();
    }

    private static String token(String name) {
        return "sak_" + RandomTokens.digest(name);
    }

    private static Answer withToken(Server server, String token) {
        return server.guest().with("Authorization", "Bearer " + token).get("/api/cards");
    }

    private void unpack(Path zip) throws IOException {
        try (var archive = FileSystems.newFileSystem(zip);
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = source.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
    }

    private Map<Path, String> fingerprints() throws IOException {
        Map<Path, String> fingerprints = new HashMap<>();
        try (Stream<Path> all = Files.walk(source)) {
            for (Path path : all.toList()) {
                fingerprints.put(
                        path,
                        Files.getLastModifiedTime(path)
                                + (Files.isDirectory(path) ? "" : sha256(Files.readAllBytes(path))));
            }
        }
        return fingerprints;
    }

    private static String sha256(byte[] content) {
        return HexFormat.of().formatHex(RandomTokens.sha256().digest(content));
    }
}
