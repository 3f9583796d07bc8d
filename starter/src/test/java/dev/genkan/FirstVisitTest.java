package dev.genkan;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class FirstVisitTest {
    @OnBothDatabases
    void aNewUserIsInside(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        server.guest().get("/api/health").expect(200);
        assertThat(user.get("/").expect(200).html().text()).contains("Hello, " + user.username());
    }

    @Test
    void aBrowserRegistersSignsOutAndSignsInAgain() {
        Server server = Server.shared(Host.class, Storage.SQLITE);
        try (Page page = Chromium.open(1440, 900)) {
            page.navigate(server.url("/inner"));
            inspect(page, "sign-in");
            page.click(".aside a");
            page.fill("#username", "two words");
            assertThat(page.locator("#username:invalid").count()).isOne();
            page.fill("#username", "browsing");
            page.fill("#email", "browsing@example.org");
            page.fill("#password", Server.PASSWORD);
            inspect(page, "register");
            page.click("main button.primary");
            page.waitForURL(server.url("/inner"));

            page.navigate(server.url("/auth/signout"));
            inspect(page, "sign-out");
            page.click("main button.primary");
            page.waitForURL(server.url("/login"));
            page.fill("#login", "browsing");
            page.fill("#password", Server.PASSWORD);
            page.click("main button.primary");
            page.waitForURL(server.url("/"));

            assertThat(page.textContent("main")).contains("Hello, browsing");
            assertThat(Chromium.problems(page)).isEmpty();
        }
    }

    @Test
    void aBrowserRefusesInlineScriptOnAPage() {
        Client user = Server.shared(Host.class, Storage.SQLITE).newUser();
        try (Page page = Chromium.open(user, 390, 844)) {
            page.navigate("/inner");
            page.waitForConsoleMessage(() -> page.evaluate(
                    "document.head.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}))"));

            assertThat(page.textContent("main")).contains(user.username());
            assertThat(page.evaluate("window.ran")).isNull();
            assertThat(Chromium.problems(page)).singleElement().asString().contains("Content Security Policy");
        }
    }

    private static void inspect(Page page, String name) {
        Chromium.assertAccessible(page);
        Chromium.shoot(page, name);
    }
}
