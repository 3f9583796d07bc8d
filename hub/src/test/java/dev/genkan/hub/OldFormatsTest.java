package dev.genkan.hub;

import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Authenticator;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What any released version has stored must open whole. Never change or remove a folder of {@link #FORMATS}. */
class OldFormatsTest {
    static final Path FORMATS = Path.of("src", "test", "formats");

    static Stream<Path> versions() throws IOException {
        return Files.list(FORMATS).sorted();
    }

    static Stream<Arguments> versionsOnBothDatabases() throws IOException {
        return versions()
                .flatMap(version -> Stream.of(Storage.values()).map(storage -> Arguments.of(version, storage)));
    }

    @ParameterizedTest
    @MethodSource("versionsOnBothDatabases")
    void theDatabaseOpens(Path version, Storage storage) throws IOException {
        JsonNode recorded = recorded(version);
        List<String> installation = withSecret(storage);
        Path file = Files.copy(
                version.resolve("genkan.sqlite"),
                Commands.dataFolder(installation).resolve("genkan.sqlite"));
        if (storage == Storage.POSTGRESQL) {
            Commands.run(installation, "restore", file).succeeds();
        }

        try (Server server = Server.start(Hub.class, installation)) {
            server.clock()
                    .advance(Duration.between(
                            server.clock().instant(),
                            Instant.parse(recorded.get("recordedAt").asString())));
            Client member = server.guest()
                    .with("X-Session-Token", recorded.get("session").asString());
            assertAnswers(member, recorded.get("member"));
            assertAnswers(Commands.signIn(server, "root", Server.PASSWORD), recorded.get("admin"));
            assertThat(Snapshot.digest(
                            member, "/api/users/" + member.get("/api/user").id() + "/avatar"))
                    .isEqualTo(recorded.get("avatar").asString());
            assertCollection(
                    server.guest()
                            .with(
                                    "Authorization",
                                    "Bearer " + recorded.get("token").asString()),
                    recorded);
            assertSecondFactor(server, recorded.get("secondFactor"));
        }
    }

    @ParameterizedTest
    @MethodSource("versionsOnBothDatabases")
    void theArchiveOpens(Path version, Storage storage) throws IOException {
        Client user = newUser(storage);

        JsonNode report = user.upload("/api/import", "archive.zip", Files.readAllBytes(version.resolve("archive.zip")))
                .expect(200)
                .json();

        assertThat(report.get("warnings")).isEmpty();
        Snapshot.assertKeeps(Snapshot.of(user), recorded(version).get("collection"), "collection");
    }

    static List<String> withSecret(Storage storage) {
        return Stream.concat(
                        storage.fresh().stream(),
                        Stream.of("genkan.secret=" + FormatRecorder.SECRET, "genkan.url=http://hub.example"))
                .toList();
    }

    private static void assertCollection(Client member, JsonNode recorded) {
        Snapshot.assertKeeps(Snapshot.of(member), recorded.get("collection"), "collection");
        assertThat(search(member, "樱 memo #cafe")).containsExactly("List<String> & 樱花");
        member.post("/api/redo", Map.of()).expect(200);
        Snapshot.assertKeeps(Snapshot.of(member), recorded.get("redone"), "redone");
        member.post("/api/undo", Map.of()).expect(200);
        member.post("/api/undo", Map.of()).expect(200);
        Snapshot.assertKeeps(Snapshot.of(member), recorded.get("undone"), "undone");
        member.post("/api/history/0/restore", Map.of()).expect(204);
        save(member, "New", "https://example.org/new");
        assertThat(names(member, "")).containsExactly("New");
    }

    private static void assertSecondFactor(Server server, JsonNode factor) {
        String code = new Authenticator(factor.get("seed").asString(), server.clock()).code(1);
        for (String proof : List.of(code, factor.get("recoveryCode").asString())) {
            Client device = server.guest();
            device.post(
                            "/api/auth/login",
                            Map.of("login", factor.get("username").asString(), "password", Server.PASSWORD))
                    .expect(401);
            device.post("/api/auth/second-step", Map.of("code", proof)).expect(200);
        }
    }

    private static void assertAnswers(Client client, JsonNode answers) {
        answers.forEachEntry((path, answer) ->
                Snapshot.assertKeeps(client.get(path).expect(200).json(), answer, path));
    }

    private static JsonNode recorded(Path version) {
        return JsonMapper.shared().readTree(version.resolve("recorded.json"));
    }
}
