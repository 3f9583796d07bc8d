package dev.genkan.mailbox;

import static dev.genkan.mailbox.Mailed.INBOX;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.junit.jupiter.api.Test;

class MailPagesTest {
    private final Server server = Mailed.on(Storage.SQLITE);

    @Test
    void aGuestSignsInByLink() {
        Client user = server.newUser();
        Page page = Chromium.open(server.guest(), 1200, 800);
        page.navigate(INBOX.next(user.email(), "Verify").link());
        Chromium.look(page, "mail-verify");
        page.navigate("/inner");
        Chromium.look(page, "mail-sign-in");

        page.getByText("Sign in by e-mail").click();
        page.locator("#email").fill(user.email());
        Chromium.look(page, "mail-ask");
        Chromium.press(page, "Send the link");
        page.waitForURL("**/auth/verify-request");
        Chromium.look(page, "mail-sent");
        ReceivedMail mail = INBOX.next(user.email(), "Sign in");
        page.navigate(mail.link());
        Chromium.look(page, "mail-link");
        Chromium.press(page, "Sign in");

        page.waitForURL("**/inner");
        assertThat(page.content()).contains("Hello, " + user.username());
        assertThat(Chromium.problems(page)).isEmpty();
        page.navigate("about:blank");
        page.setContent(mail.html().outerHtml());
        Chromium.look(page, "mail-message");
    }

    @Test
    void aUserChangesTheirAddress() {
        Client user = server.newUser();
        String address = "moved." + user.email();
        Page page = Chromium.open(user, 1200, 800);
        page.navigate("/profile");

        page.click("#address summary");
        page.locator("#new-email").fill(address);
        page.locator("#confirm-email").fill(Server.PASSWORD);
        Chromium.press(page, "Change address");
        page.getByText("Waiting for you").waitFor();
        Chromium.look(page, "mail-profile");
        page.navigate(INBOX.next(address, "Verify").link());
        Chromium.press(page, "Verify address");

        page.waitForURL("**/profile");
        assertThat(page.locator("#address").innerText()).contains(address, "Verified");
        assertThat(Chromium.problems(page)).isEmpty();
    }
}
