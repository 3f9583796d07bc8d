package dev.genkan.hub.linkding;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.genkan.hub.Visits;
import dev.genkan.role.Roles;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LinkdingPagesTest {
    private final Server hub = Visits.hub(Storage.SQLITE);
    private final Client user = hub.newUser();

    @Test
    void theSearchPageLeadsToTheHubsOwn() {
        Visits.save(user, "Bean soup", "https://example.org/soup", "slow cooking");
        Visits.save(user, "Quick soup", "https://example.org/quick");
        String search = "/linkding/bookmarks?q=" + App.encode("soup #slow-cooking");

        assertThat(user.get(user.get(search).expect(302).header("Location"))
                        .html()
                        .text())
                .contains("Bean soup")
                .doesNotContain("Quick soup");
        assertThat(hub.guest().get(search).header("Location")).startsWith("/auth/signin?callbackUrl=%2Flinkding");
        assertThat(user.get("/linkding").header("Location")).isEqualTo("/");
    }

    @Test
    void theAddPageOpensTheEditorFilledIn() {
        user.post("/api/tags", Map.of("name", "slow cooking")).expect(201);
        String notes = "n".repeat(5_800);
        Page page = Chromium.open(user, 1200, 800);

        page.navigate("/linkding/bookmarks/new?url=" + App.encode("https://example.org/?a=1&b=2")
                + "&title=A+%26+B&description=About&tags=slow-cooking+new&auto_close&notes=" + notes);
        page.waitForSelector("dialog[open] form");
        assertThat(Visits.total(user)).isZero();
        Chromium.press(page, "Save");
        page.waitForSelector("#cards > [data-id]");

        JsonNode card = user.get("/api/cards").json().at("/items/0");
        assertThat(List.of("url", "name", "description", "content"))
                .map(field -> card.get(field).asString())
                .containsExactly("https://example.org/?a=1&b=2", "A & B", "About", notes);
        assertThat(Visits.texts(card.get("tags"))).containsExactly("slow cooking", "new");
        user.get("/linkding/bookmarks/new?notes=" + "!".repeat(3_000)).expect(414);
    }

    @Test
    void theProfileShowsTheBaseUrl() {
        Page page = Chromium.open(user, 1200, 800);

        page.navigate("/profile#linkding");

        assertThat(page.textContent("#linkding code")).isEqualTo(hub.url("/linkding"));
        assertThat(page.textContent("#linkding")).doesNotContain("site’s collection");
        Chromium.look(page, "profile-linkding");
    }

    @Test
    void aSuperAdminsClientStaysInOneCollectionWhateverTheBrowserShows() {
        hub.bean(Roles.class).assign(user.id(), List.of("super-admin"));
        Visits.save(user.with("X-Collection", "personal"), "personal", "https://example.org/personal");
        App app = new App(user, Visits.withToken(hub, user).with("Cookie", "genkan-collection=personal"));

        assertThat(app.check("https://example.org/personal").get("bookmark").isNull())
                .isTrue();
        assertThat(user.get("/profile").html().select("#linkding").text()).contains("site’s collection");
    }
}
