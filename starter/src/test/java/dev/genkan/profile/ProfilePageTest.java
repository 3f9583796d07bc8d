package dev.genkan.profile;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;

class ProfilePageTest {

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void aUserLooksAfterTheirAccount() {
        Client user = server.newUser();
        Visits.signedIn(server, user);
        Page page = Chromium.open(user, 1200, 900);
        page.navigate("/profile");

        page.setInputFiles("#names [type=file]", new FilePayload("me.png", "image/png", Pictures.png(64, 64)));
        assertThat(page.locator("#names img.avatar")).hasJSProperty("naturalWidth", 64);
        page.fill("#displayName", "Night Owl");
        Chromium.press(page, "Save");
        assertThat(page.locator("#names h2")).hasText("Night Owl");

        page.click("#tokens summary");
        page.fill("#token-name", "Backup script");
        Chromium.press(page, "Create token");
        String secret = page.locator(".secret code").innerText();
        Visits.assertSignedIn(server.guest().with("Authorization", "Bearer " + secret));
        Chromium.press(page, "Copy");
        assertThat(page.locator(".secret button")).hasText("Copied");
        Chromium.look(page, "profile");

        page.click("#password summary");
        page.fill("#currentPassword", "not it");
        page.fill("#newPassword", "Other-Harbour-43");
        Chromium.press(page, "Change password");
        assertThat(page.locator("#currentPassword-help")).hasText("The password is wrong.");
        assertThat(page.content()).doesNotContain(secret, "Other-Harbour-43");

        page.getByText("Delete my account").click();
        page.fill("#confirm-leaving", Server.PASSWORD);
        Chromium.press(page, "Delete it for good");
        assertThat(page.locator(".banner")).hasText("Your account is deleted.");
    }

    @Test
    void theShippedScriptSendsTheCsrfTokenFromAHostsOwnPage() {
        Page page = Chromium.open(server.newUser(), 800, 600);
        page.navigate("/plain");

        assertThat(page.evaluate("fetch('/notes?text=a', {method: 'POST'}).then(answer => answer.text())"))
                .isEqualTo("noted a");
        assertThat(page.evaluate("""
                () => {
                  const request = new XMLHttpRequest();
                  request.open('POST', '/notes?text=b', false);
                  request.send();
                  return request.responseText;
                }""")).isEqualTo("noted b");
        Chromium.press(page, "Send");
        assertThat(page.locator("body")).hasText("noted hello");
    }
}
