package dev.genkan.roleadmin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoleEditorTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void searchesTicksSummarisesAndSaves() {
        Page page = Chromium.open(server.admin(), 1200, 900);
        page.navigate("/admin/roles");
        Chromium.look(page, "roles");
        page.getByText("New role").click();
        page.fill("#name", "Help <desk>");
        page.locator("[data-group]:has(#group-system) [data-toggle]").click();
        assertThat(page.locator("[data-added]")).hasText("Read Analytics, Export Analytics, Change Settings");
        Chromium.press(page, "Save");

        page.getByText("Help <desk>").click();
        page.getByLabel("Change Settings").uncheck();
        page.fill("#permission-search", "users assign");
        assertThat(page.locator("[data-group] label:visible")).hasCount(1);
        page.getByLabel("Assign Roles to Users").check();
        assertThat(page.locator("[data-added]")).hasText("Assign Roles to Users");
        assertThat(page.locator("[data-removed]")).hasText("Change Settings");
        page.fill("#permission-search", "");
        assertThat(page.locator("[data-group]:visible")).hasCount(3);
        Chromium.look(page, "role-editor");
        Chromium.press(page, "Save");

        assertThat(page.locator(".banner")).hasText("Saved.");
        assertThat(server.admin()
                        .get("/api/admin/roles/help-desk")
                        .json()
                        .get("permissions")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyInAnyOrder("analytics:read", "analytics:export", "users:assignRoles");
        assertThat(Chromium.problems(page)).isEmpty();
    }

    @Test
    void untickingEverythingEmptiesTheRole() {
        Client user = Visits.staff(server, "users:read");

        server.admin()
                .form("/admin/roles/" + user.username(), "name", "Nothing", "permissions", "")
                .expect(303);

        assertThat(Visits.me(user).get("permissions")).isEmpty();
    }
}
