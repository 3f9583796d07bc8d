package dev.genkan.hub.directory;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JourneyTest {
    private final Server server = Visits.hub(Storage.SQLITE);

    @Test
    void aSubmissionGoesThroughReviewToItsPublicPage() {
        Page member = Chromium.open(server.newUser(), 1200, 900);
        member.navigate("/directory");
        member.getByText("Submit a site").click();
        member.fill("#name", "Tide tables");
        member.fill("#url", "https://tides.example/");
        member.fill("#description", "High and low water for every harbour.");
        member.fill("#category > input", "Sailing");
        member.fill("#tags", "sea, weather");
        member.waitForLoadState();
        member.setInputFiles("#images [type=file]", new FilePayload("chart.png", "image/png", Pictures.png(320, 200)));
        assertThat(member.locator("#images li img")).hasJSProperty("naturalWidth", 320);
        Chromium.look(member, "directory-submit");
        Chromium.press(member, "Submit for review");
        assertThat(member.locator(".own .badge")).hasText("Pending");

        Page staff = Chromium.open(server.admin(), 1200, 900);
        staff.navigate("/admin/review?limit=100");
        Chromium.look(staff, "directory-queue");
        staff.getByText("Tide tables").click();
        assertThat(staff.locator("main")).containsText("creates new categories: Sailing");
        Chromium.look(staff, "directory-review");
        Chromium.press(staff, "Approve");
        assertThat(staff.locator(".banner.success")).containsText("Approved");
        member.reload();
        assertThat(member.locator(".own .badge")).hasText("Approved");
        Chromium.look(member, "directory-dashboard");

        Client reader = server.newUser();
        Page visitor = Chromium.open(reader, 1200, 900);
        visitor.navigate("/directory");
        visitor.locator(".facets").getByText("Sailing").click();
        assertThat(visitor.locator("#entries h3")).hasText("Tide tables");
        Chromium.look(visitor, "directory-category");
        visitor.getByText("Tide tables").click();
        assertThat(visitor.locator(".gallery img")).hasJSProperty("naturalWidth", 320);
        Chromium.press(visitor, "Save to my collection");
        assertThat(visitor.locator(".toast")).hasText("Saved to your collection.");
        Chromium.look(visitor, "directory-item");

        assertThat(Visits.search(reader, "#sea")).containsExactly("Tide tables");
        assertThat(Stream.of(member, staff, visitor).flatMap(page -> Chromium.problems(page).stream()))
                .isEmpty();
    }
}
