package dev.genkan.passkey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class PasskeyPagesTest {
    private static final String NAME = "<b>Laptop</b> & {0}";

    private final Server server = Server.shared(Host.class, Storage.SQLITE);
    private final String localhost = server.url("").replace("127.0.0.1", "localhost");

    @Test
    void aPasskeyIsAddedUsedBothWaysAndRemoved() {
        Client user = server.newUser();
        Page page = Chromium.open(1200, 900);
        plugInAuthenticator(page);
        givePassword(page, user, "/profile");

        page.getByText("Add a passkey").click();
        create(page, "not it");
        assertThat(page.locator("#confirmPassword-help")).hasText("The password is wrong.");
        Chromium.look(page, "passkey-add");
        create(page, Server.PASSWORD);
        page.getByText("I have saved them").click();
        assertThat(page.locator("#passkeys bdi")).hasText(NAME);
        Chromium.look(page, "passkey-profile");
        page.getByText("Add a passkey").click();
        create(page, Server.PASSWORD);
        assertThat(page.locator(".banner.error")).containsText("already");

        page.context().clearCookies();
        page.navigate(localhost + "/inner");
        Chromium.look(page, "passkey-sign-in");
        Chromium.press(page, "Sign in with a passkey");
        assertThat(page.locator(".lead")).hasText("Hello, " + user.username());
        assertThat(page).hasURL(localhost + "/inner");
        assertThat(page.context().cookies())
                .anyMatch(cookie -> cookie.name.equals("genkan-session") && cookie.expires > 0);

        page.context().clearCookies();
        givePassword(page, user, "/profile");
        assertThat(page.locator("h1")).hasText("One more step");
        Chromium.look(page, "passkey-step");
        Chromium.press(page, "Use your passkey");
        page.locator("#passkeys").getByText("Remove").click();
        assertThat(page.locator(".lead")).containsText(NAME);
        page.fill("#confirmPassword", Server.PASSWORD);
        Chromium.press(page, "Remove");
        assertThat(page.locator(".banner")).hasText("That second factor is removed.");

        page.context().clearCookies();
        page.navigate(localhost + "/login");
        Chromium.press(page, "Sign in with a passkey");
        assertThat(page.locator(".banner.error")).containsText("not accepted");
        Chromium.look(page, "passkey-refused");
        assertThat(Chromium.problems(page)).allMatch(problem -> problem.contains("status of 40"));
    }

    @Test
    void aDeviceWithNoPasskeyIsToldSoAndThePasswordStillWorks() {
        Client user = server.newUser();
        Page page = Chromium.open(1200, 900);
        plugInAuthenticator(page);
        page.navigate(localhost + "/login");

        Chromium.press(page, "Sign in with a passkey");

        assertThat(page.locator(".banner.error")).containsText("cancelled");
        givePassword(page, user, "/inner");
        assertThat(page.locator("h1")).hasText("Inside");
    }

    @Test
    void nothingIsOfferedOnAnAddress() {
        Client user = server.newUser();

        assertThat(server.guest().get("/login").text()).doesNotContain("passkey");
        assertThat(user.get("/profile").html().select("#passkeys").text())
                .contains("cannot be used here")
                .doesNotContain("Add a passkey");
        assertThat(server.guest()
                        .post("/api/auth/passkey/options", Map.of())
                        .expect(409)
                        .code())
                .isEqualTo("PASSKEYS_UNAVAILABLE");
    }

    @Test
    void theButtonStaysHiddenUnderAnotherOrigin() {
        Page page = Chromium.open(1200, 900);
        server.admin();
        // The server's own page for localhost, as a proxy would pass it on under another origin.
        page.route(
                server.url("/login"),
                route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions()
                        .setContentType("text/html")
                        .setBody(Client.at(localhost).get("/login").text())));

        page.navigate(server.url("/login"));

        assertThat(page.locator("[data-passkey-origin]")).hasCount(1);
        assertThat(page.locator("[data-passkey-origin]")).isHidden();
    }

    private void givePassword(Page page, Client user, String then) {
        page.navigate(localhost + then);
        page.fill("#login", user.username());
        page.fill("#password", Server.PASSWORD);
        Chromium.press(page, "Sign in");
    }

    private static void create(Page page, String password) {
        page.fill("#name", NAME);
        page.fill("#confirmPassword", password);
        Chromium.press(page, "Create passkey");
    }

    private static void plugInAuthenticator(Page page) {
        CDPSession devTools = page.context().newCDPSession(page);
        devTools.send("WebAuthn.enable");
        devTools.send(
                "WebAuthn.addVirtualAuthenticator", JsonParser.parseString("""
                {"options": {"protocol": "ctap2", "transport": "internal", "hasResidentKey": true,
                             "hasUserVerification": true, "isUserVerified": true}}""").getAsJsonObject());
    }
}
