package dev.genkan.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.Map;
import java.util.stream.Stream;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ProfileTest {

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void aPatchChangesOnlyWhatItSendsAndKeepsTheSession(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        user.patch("/api/user", Map.of("displayName", " <b>Mo</b> ")).expect(200);

        JsonNode changed = user.patch("/api/user", Map.of("username", "New" + user.username()))
                .expect(200)
                .json();

        assertThat(changed.get("displayName").asString()).isEqualTo("<b>Mo</b>");
        assertThat(Visits.me(user).get("username").asString()).isEqualTo("New" + user.username());
        assertThat(user.get("/profile").html().select("#names h2").text()).isEqualTo("<b>Mo</b>");
        assertThat(user.patch("/api/user", Map.of("username", "ROOT", "displayName", ""))
                        .expect(409)
                        .code())
                .isEqualTo("USERNAME_TAKEN");
        assertThat(user.get("/api/user").json().get("displayName").asString()).isEqualTo("<b>Mo</b>");
        assertThat(Visits.errors(user.patch("/api/user", "{\"username\": null}"), "username"))
                .containsExactly("This is required.");
    }

    @OnBothDatabases
    void aNewPasswordEndsEveryEarlierSessionAndKeepsThisBrowserIn(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        Client before = user.copy();
        Client other = Visits.signedIn(server, user);
        user.post("/api/user/password", Map.of("currentPassword", "wrong", "newPassword", "Other-Harbour-43"))
                .expect(403);
        Visits.assertSignedIn(other);

        user.post("/api/user/password", Map.of("currentPassword", Server.PASSWORD, "newPassword", "Other-Harbour-43"))
                .expect(200);

        user.post("/api/echo", Map.of()).expect(200);
        Visits.assertSignedOut(before);
        Visits.assertSignedOut(other);
        Visits.signIn(server.guest(), user.username(), Server.PASSWORD).expect(401);
        Visits.signIn(server.guest(), user.username(), "Other-Harbour-43").expect(200);
    }

    @Test
    void listsDevicesAndSignsOneOut() {
        Client user = server.newUser();
        Client phone = server.guest()
                .with(
                        "User-Agent",
                        "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/120.0 Mobile Safari/537.36");
        Visits.signIn(phone, user.username(), Server.PASSWORD).expect(200);
        JsonNode device = user.get("/api/user/sessions")
                .json()
                .get("items")
                .valueStream()
                .filter(each -> !each.get("current").asBoolean())
                .findFirst()
                .orElseThrow();
        assertThat(device.get("name").asString()).isEqualTo("Chrome · Android");

        user.delete("/api/user/sessions/" + device.get("id").asString()).expect(204);

        Visits.assertSignedOut(phone);
        Visits.assertSignedIn(user);
    }

    @Test
    void refreshesALiveSessionAndSaysWhenItCannot() {
        Client user = server.newUser();
        Client ended = user.copy();
        assertThat(Visits.setCookie(user.post("/api/auth/refresh", Map.of()).expect(200), "genkan-session"))
                .contains("HttpOnly");
        user.post("/api/auth/logout", Map.of()).expect(200);

        assertThat(ended.post("/api/auth/refresh", Map.of()).expect(401).code()).isEqualTo("SESSION_REFRESH_FAILED");
    }

    @OnBothDatabases
    void anAvatarIsAnImageThatOnlyItsOwnerAndAdministratorsSee(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        user.upload("/api/user/avatar", "me.png", "<html><script>1</script>".getBytes(UTF_8))
                .expect(415);
        user.upload("/api/user/avatar", "old.png", Pictures.png(4, 4)).expect(201);
        String url = user.upload("/api/user/avatar", "me.png", Pictures.png(8, 8))
                .expect(201)
                .json()
                .get("url")
                .asString();

        assertThat(user.get(url).bytes()).isEqualTo(Pictures.png(8, 8));
        assertThat(rows(server, "genkan_file WHERE owner_id", user)).isEqualTo(1);
        server.admin().get(url).expect(200);
        server.newUser().get(url).expect(404);
        user.delete("/api/user/avatar").expect(204);
        user.get(url).expect(404);
    }

    @OnBothDatabases
    void deletingTheAccountNeedsThePasswordAndLeavesNothing(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        Client program = Visits.program(server, user, "read");
        user.upload("/api/user/avatar", "me.png", Pictures.png(4, 4)).expect(201);
        user.delete("/api/user").expect(403);

        user.delete("/api/user", Visits.confirmed(Map.of())).expect(204);

        Visits.assertSignedOut(program);
        assertThat(user.cookie("genkan-session")).isEmpty();
        assertThat(Stream.of("genkan_user WHERE id", "genkan_file WHERE owner_id", "genkan_api_token WHERE user_id"))
                .allMatch(table -> rows(server, table, user) == 0);
        assertThat(server.admin()
                        .delete("/api/user", Visits.confirmed(Map.of()))
                        .expect(409)
                        .code())
                .isEqualTo("LAST_SUPER_ADMIN");
    }

    private static long rows(Server server, String tableAndColumn, Client user) {
        return server.bean(Database.class)
                .sql("SELECT count(*) FROM " + tableAndColumn + " = ?")
                .param(user.id())
                .query(Long.class)
                .single();
    }
}
