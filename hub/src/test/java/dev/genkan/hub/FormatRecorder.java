package dev.genkan.hub;

import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.upload;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.hub.directory.Listings;
import dev.genkan.oauth.Identities;
import dev.genkan.testsupport.Authenticator;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** No test: run by name, it adds this version's data to those that {@link OldFormatsTest} opens. */
class FormatRecorder {
    static final String SECRET = "the secret of the recorded installations";

    @Test
    void record() throws IOException {
        Path folder = Files.createDirectory(OldFormatsTest.FORMATS.resolve(System.getProperty("format")));
        List<String> installation = OldFormatsTest.withSecret(Storage.SQLITE);
        ObjectNode record = JsonMapper.shared().createObjectNode();
        try (Server server = Server.start(Hub.class, installation)) {
            Client member = server.newUser();
            fillSite(server, member);
            fillCollection(member, record);
            addSecondFactor(server, record);
            record.put("session", member.cookie("genkan-session"))
                    .put(
                            "token",
                            member.post("/api/user/tokens", Map.of("name", "script"))
                                    .expect(201)
                                    .json()
                                    .get("token")
                                    .asString())
                    .put("avatar", Snapshot.digest(member, "/api/users/" + member.id() + "/avatar"))
                    .put("recordedAt", server.clock().instant().toString());
            record.set(
                    "member",
                    answers(
                            member,
                            "/api/auth/session",
                            "/api/user",
                            "/api/user/location",
                            "/api/user/identities",
                            "/api/history?limit=100",
                            "/api/client/items",
                            "/api/client/sponsor-ads"));
            record.set(
                    "admin",
                    answers(
                            server.admin(),
                            "/api/cards",
                            "/api/admin/users",
                            "/api/admin/roles",
                            "/api/admin/settings",
                            "/api/admin/settings/providers/github",
                            "/api/admin/invitations",
                            "/api/admin/companies",
                            "/api/admin/audit?kind=admin",
                            "/api/items"));
            Files.write(
                    folder.resolve("archive.zip"),
                    member.get("/api/export").expect(200).bytes());
        }
        Commands.run(installation, "backup", folder.resolve("genkan.sqlite")).succeeds();
        Files.writeString(folder.resolve("recorded.json"), record.toPrettyString() + "\n");
    }

    private static void fillSite(Server server, Client member) {
        Client admin = server.admin();
        Map<String, Object> github = Map.of("clientId", "client", "clientSecret", "kept-encrypted-7f3a");
        admin.patch("/api/admin/settings", Map.of("siteName", "玄関")).expect(200);
        admin.patch(
                        "/api/admin/settings/providers/github",
                        Map.of("settings", github, "confirmPassword", Server.PASSWORD))
                .expect(200);
        admin.post("/api/admin/roles", Map.of("id", "reader", "name", "Reader", "permissions", List.of("items:read")))
                .expect(201);
        admin.put(
                        "/api/admin/users/" + member.id() + "/roles",
                        Map.of("roles", List.of("reader"), "confirmPassword", Server.PASSWORD))
                .expect(200);
        admin.put("/api/admin/users/" + member.id() + "/plan", Map.of("plan", "premium"))
                .expect(200);
        admin.post("/api/admin/invitations", Map.of("email", "invited@example.org"))
                .expect(201);
        admin.post("/api/admin/companies", Map.of("name", "Example Works", "slug", "works"))
                .expect(201);
        save(admin, "The site's", "https://example.org/site", "Shared");
        member.patch("/api/user", Map.of("displayName", "Member <one>")).expect(200);
        member.patch("/api/user/location", Map.of("defaultCity", "Kyōto", "locationPrivacy", "city"))
                .expect(200);
        member.upload("/api/user/avatar", "me.png", Pictures.png(6, 6)).expect(201);
        server.bean(Identities.class).attach(member.id(), "github", "4711");
        String item =
                Listings.listed(server, member, Listings.item("Listed", "category", "Tools", "tags", List.of("small")));
        member.post("/api/client/sponsor-ads", Map.of("itemId", item, "interval", "weekly"))
                .expect(201);
    }

    /** One of everything, a deletion to undo and an edit to redo. */
    private static void fillCollection(Client member, ObjectNode record) {
        String picture = picture(member, 5);
        String file = member.upload("/api/assets", "Plan 计划.txt", "attached".getBytes(UTF_8), "kind", "attachment")
                .json()
                .get("url")
                .asString();
        upload(member, "", links(4, "ADD_DATE=\"1500000000\" TAGS=\"Imported,Café\" TOREAD=\"1\""))
                .expect(200);
        String site = save(member, "List<String> & 樱花", "https://example.org/a b?x=1#y", "Café", "Work, old");
        String other = save(member, "مرحبا", "http://attic_nas:5000/", "Work, old");
        note(member, "A note", "- [x] see [it](/cards/%s)\n\n![](%s) [plan](%s)".formatted(site, picture, file));
        member.post("/api/cards", Map.of("type", "wechat", "identity", "someone", "qrImage", picture))
                .expect(201);
        member.patch(
                        "/api/cards/" + site,
                        Map.of(
                                "description",
                                "Two\nlines",
                                "content",
                                "A memo",
                                "icon",
                                picture,
                                "pinned",
                                true,
                                "related",
                                List.of(other),
                                "todos",
                                List.of(Map.of("text", "read", "done", true)),
                                "alternates",
                                List.of(Map.of("url", "http://attic/", "label", "Home"))))
                .expect(200);
        member.post("/api/cards/" + other + "/move", Map.of("tag", tagId(member, "Work, old")))
                .expect(200);
        member.patch("/api/tags/" + tagId(member, "Café"), Map.of("logo", picture, "color", "#aa5500"))
                .expect(200);
        member.patch("/api/appearance/dark", Map.of("wallpaper", picture, "font", "serif"))
                .expect(200);
        String deleted = note(member, "Deleted", "![](" + picture(member, 7) + ")");
        record.set("undone", Snapshot.of(member));
        member.delete("/api/cards/" + deleted).expect(204);
        member.patch("/api/cards/" + other, Map.of("name", "Renamed", "tags", List.of("New")))
                .expect(200);
        record.set("redone", Snapshot.of(member));
        member.post("/api/undo", Map.of()).expect(200);
        record.set("collection", Snapshot.of(member));
    }

    private static void addSecondFactor(Server server, ObjectNode record) {
        Client user = server.newUser();
        JsonNode setup = user.post("/api/user/totp/setup", Map.of("confirmPassword", Server.PASSWORD))
                .expect(200)
                .json();
        Authenticator app = new Authenticator(setup.get("secret").asString(), server.clock());
        JsonNode codes = user.post(
                        "/api/user/totp", Map.of("token", setup.get("token").asString(), "code", app.code(0)))
                .expect(201)
                .json();
        record.putObject("secondFactor")
                .put("username", user.username())
                .put("seed", app.secret())
                .set("recoveryCode", codes.at("/recoveryCodes/0"));
    }

    private static ObjectNode answers(Client client, String... paths) {
        ObjectNode answers = JsonMapper.shared().createObjectNode();
        Stream.of(paths)
                .forEach(path -> answers.set(path, client.get(path).expect(200).json()));
        return answers;
    }
}
