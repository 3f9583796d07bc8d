package dev.genkan.hub.front;

import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.tagId;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.genkan.hub.Hub;
import dev.genkan.hub.collection.References;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrontPageTest {
    @Test
    void guestsSeeThePublishedTagsAndNothingElse() {
        try (Server server = Server.start(Hub.class, Storage.SQLITE.fresh())) {
            Client admin = server.admin();
            Client guest = server.guest();
            String icon = picture(admin, 2);
            String wallpaper = picture(admin, 3);
            String hidden = admin.post(
                            "/api/cards",
                            Map.of("url", "https://secret.test/", "icon", icon, "tags", List.of("secret tag")))
                    .id();
            admin.post(
                            "/api/cards",
                            Map.of(
                                    "url",
                                    "https://open.test/",
                                    "name",
                                    "Open",
                                    "description",
                                    "For all",
                                    "icon",
                                    icon,
                                    "content",
                                    "secret memo",
                                    "tags",
                                    List.of("Public", "secret tag"),
                                    "todos",
                                    List.of(Map.of("text", "secret todo")),
                                    "alternates",
                                    List.of(Map.of("url", "http://secret.lan/")),
                                    "related",
                                    List.of(hidden)))
                    .expect(201);
            admin.post("/api/cards", Map.of("type", "note", "content", "secret note", "tags", List.of("Public")))
                    .expect(201);
            admin.patch("/api/appearance/light", Map.of("wallpaper", wallpaper)).expect(200);
            String wallpaperForGuests =
                    "/front/files/" + References.files(wallpaper).get(0);
            assertThat(guest.get("/").header("Location")).startsWith("/auth/signin");
            guest.get(wallpaperForGuests).expect(404);

            admin.patch("/api/tags/" + tagId(admin, "Public"), Map.of("published", true))
                    .expect(200);

            Answer front = guest.get("/").expect(200);
            assertThat(front.html().select(".card").eachText()).containsExactly("Open open.test For all");
            assertThat(front.text()).doesNotContain("secret");
            guest.get(front.html().select("img.tile").attr("src")).expect(200);
            assertThat(guest.get("/front/appearance.css").text()).contains(wallpaperForGuests);
            guest.get(wallpaperForGuests).expect(200);
            guest.get("/front/cards/" + hidden + "/icon").expect(404);
            guest.get("/front/files/" + References.files(icon).get(0)).expect(404);
            guest.get("/front?tag=" + tagId(admin, "secret tag")).expect(404);
            Page page = Chromium.open(guest, 1440, 900);
            page.navigate("/");
            Chromium.look(page, "front");

            assertThat(admin.post("/api/undo", Map.of()).json().get("actor").asString())
                    .isEqualTo("root");
            guest.get("/front").expect(404);
            server.newUser()
                    .post("/api/tags", Map.of("name", "mine", "published", true))
                    .expect(400);
        }
    }
}
