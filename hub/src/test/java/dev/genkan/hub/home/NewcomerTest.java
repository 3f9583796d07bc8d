package dev.genkan.hub.home;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.genkan.testsupport.Chromium.look;
import static dev.genkan.testsupport.Chromium.press;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.genkan.hub.Hub;
import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.nio.file.Files;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** From the printed link to an export, in a real browser. */
class NewcomerTest {
    private Server server;
    private Page page;

    @Test
    void setsUpImportsWorksExportsAndIsStillSignedInAfterARestart() throws IOException {
        server = Server.start(Hub.class, Storage.SQLITE.fresh());
        try {
            page = Chromium.open(1440, 900);
            setUp();
            importBookmarks();
            searchAndFilter();
            addEditAndDeleteACard();
            addRenameAndDeleteATag();
            export();
            Page second = secondPerson();

            server = server.restart();

            page.navigate(server.url("/"));
            assertThat(page.locator(".results > header")).containsText("150 cards");
            second.reload();
            assertThat(second.getByText("Bring your links home")).isVisible();
        } finally {
            server.close();
        }
    }

    private void setUp() {
        page.navigate(server.url("/setup?token=" + Server.SETUP_TOKEN));
        page.fill("#username", "root");
        page.fill("#email", "root@example.org");
        page.fill("#password", "abc1");
        assertThat(page.locator(".rules .met")).hasText(new String[] {"Lower-case letter", "Digit"});
        look(page, "setup");
        page.fill("#password", Server.PASSWORD);
        page.getByLabel("Anyone").check();
        press(page, "Finish set-up");
        assertThat(page.getByText("Bring your links home")).isVisible();
        look(page, "empty");
    }

    private void importBookmarks() {
        StringBuilder entries = new StringBuilder("<DT><A HREF=\"place:sort=8\">Recent</A>\n");
        for (int n = 0; n < 150; n++) {
            entries.append(
                    "<DT><H3>%s</H3><DL><DT><A HREF=\"https://site-%d.example/\">Link number %d</A><DD>About it</DL>\n"
                            .formatted(n % 3 == 0 ? "Cooking" : "Travel", n, n));
        }
        press(page, "Import bookmarks");
        look(page, "import");
        page.setInputFiles(
                "#import input",
                new FilePayload(
                        "export",
                        "text/plain",
                        Visits.netscape(entries.toString()).getBytes(UTF_8)));
        assertThat(page.locator(".figures dd")).hasText(new String[] {"150", "0", "1"});
        look(page, "import-preview");
        assertThat(page.locator(".card")).hasCount(0);
        page.getByLabel("Replace everything").click();
        assertThat(page.locator(".figures dd")).hasText(new String[] {"150", "0", "0", "1"});
        press(page, "Import now");
        assertThat(page.getByText("See my links")).isVisible();
        look(page, "import-report");
        press(page, "See my links");
        assertThat(page.locator(".toast")).hasText("Imported 150 cardsUndo");
        assertThat(page.locator(".card")).hasCount(60);
        assertThat(
                        (int)
                                page.evaluate(
                                        "[...document.querySelectorAll('.card')].filter(card => card.getBoundingClientRect().bottom <= innerHeight).length"))
                .isGreaterThanOrEqualTo(20);
        look(page, "collection");
        page.locator(".card").last().scrollIntoViewIfNeeded();
        assertThat(page.locator(".card")).hasCount(120);
    }

    private void searchAndFilter() {
        page.keyboard().press("/");
        page.keyboard().type("number 149");
        assertThat(page.locator(".names a")).hasText(new String[] {"Link number 149"});
        page.fill("[name=q]", "nothing like it");
        assertThat(page.getByText("Nothing matches")).isVisible();
        page.locator("#tags").getByText("Cooking").click();
        assertThat(page.locator(".card")).hasCount(50);
    }

    private void addEditAndDeleteACard() {
        press(page, "Add");
        page.fill("#url", "not an address");
        page.fill("#name", "List<String> & <b>");
        press(page, "Save");
        assertThat(page.locator("#url-help")).containsText("Enter a web address");
        assertThat(page.locator("#name")).hasValue("List<String> & <b>");
        page.fill("#url", "new.example/page");
        page.fill("#tag-input", "slow cooking");
        page.keyboard().press("Enter");
        look(page, "card-dialog");
        press(page, "Save");
        Locator card = page.locator(".card").first();
        assertThat(card.locator(".names a")).hasAttribute("href", "https://new.example/page");
        assertThat(card.locator(".badge")).hasText(new String[] {"Cooking", "slow cooking"});

        press(page, "Edit List<String> & <b>");
        page.fill("#name", "Renamed");
        page.keyboard().press("Enter");
        assertThat(card.locator(".names a")).hasText("Renamed");

        press(page, "Edit Renamed");
        press(page, "Delete");
        assertThat(page.locator(".card")).hasCount(50);
        page.locator(".toast").last().getByText("Undo").click();
        assertThat(card.locator(".names a")).hasText("Renamed");
        page.keyboard().press("Control+Shift+Z");
        assertThat(page.locator(".card")).hasCount(50);
    }

    private void addRenameAndDeleteATag() {
        press(page, "New tag");
        page.fill("#name", "Music");
        press(page, "Save");
        page.locator("#tags").getByText("Music").click();
        assertThat(page.getByText("No cards have this tag")).isVisible();
        press(page, "Edit tag");
        page.fill("#name", "Songs");
        look(page, "tag-dialog");
        press(page, "Save");
        assertThat(page.locator("h1")).hasText("Songs");
        press(page, "Edit tag");
        press(page, "Delete tag, keep its cards");
        assertThat(page.locator("h1")).hasText("All cards");
        assertThat(page.locator("#tags")).not().containsText("Songs");
    }

    private void export() throws IOException {
        page.locator("summary").getByText("Export").click();
        Download download =
                page.waitForDownload(() -> page.getByText("Browser bookmarks").click());
        assertThat(Jsoup.parse(Files.readString(download.path())).select("a")).hasSize(150);
        // The one refused save is all that the console may hold.
        assertThat(Chromium.problems(page)).allMatch(problem -> problem.contains("400"));
    }

    private Page secondPerson() {
        Page second = Chromium.open(1440, 900);
        second.navigate(server.url("/"));
        second.getByText("Create an account").click();
        second.fill("#username", "Second");
        second.fill("#email", "second@example.org");
        second.fill("#password", Server.PASSWORD);
        look(second, "register");
        press(second, "Create account");
        second.getByLabel("Your account").click();
        press(second, "Sign out");
        assertThat(second).hasURL(server.url("/login"));
        look(second, "login");
        second.fill("#login", "SECOND@example.org");
        second.fill("#password", Server.PASSWORD);
        press(second, "Sign in");
        assertThat(second.getByText("Bring your links home")).isVisible();
        return second;
    }
}
