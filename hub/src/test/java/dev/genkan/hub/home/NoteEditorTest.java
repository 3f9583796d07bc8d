package dev.genkan.hub.home;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.genkan.hub.Visits.card;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.genkan.hub.collection.References;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NoteEditorTest {
    private final Client user = newUser(Storage.SQLITE);
    private final Page page = Chromium.open(user, 1440, 900);
    private final Locator text = page.locator("#markdown");

    @AfterEach
    void nothingWentWrongInTheBrowser() {
        assertThat(Chromium.problems(page)).isEmpty();
        page.context().close();
    }

    @Test
    void theSlashMenuWritesTasksAndLinksThatWorkWhenSaved() {
        String site = save(user, "Train [times]", "https://trains.test/");
        page.navigate("/");
        Chromium.press(page, "Add");
        Chromium.press(page, "Note");
        text.click();

        page.keyboard().type("Trip and/or\n/");
        assertThat(page.locator("#slash [role=option]:visible"))
                .hasText(new String[] {"To-do", "Code", "Link", "Table", "Upload"});
        Chromium.look(page, "slash");
        page.keyboard().press("Enter");
        page.keyboard().type("see /li");
        page.keyboard().press("Enter");
        page.keyboard().type("train");
        page.locator("[data-pick]").click();
        page.keyboard().type("\n\n/tab\nDay");
        assertThat(text)
                .hasValue("Trip and/or\n- [ ] see [Train \\[times\\]](/cards/" + site
                        + ")\n\n| Day |  |\n| --- | --- |\n|  |  |\n");
        Chromium.press(page, "Preview");
        assertThat(page.locator(".preview th").first()).hasText("Day");
        Chromium.press(page, "Save");

        page.locator(".names").getByText("Trip and/or").click();
        page.locator(".markdown input").click();
        page.waitForSelector(".markdown input[checked]:enabled");
        assertThat(user.get("/api/cards?type=note").items("content").get(0)).contains("- [x] see");
        Chromium.look(page, "note");
        page.locator(".markdown a").click();
        assertThat(page.locator("#dialog-title")).hasText("Train [times]");
    }

    @Test
    void attachmentsChangeOnlyOnSaveAndUndoReversesThem() {
        String content = "![old.png](" + picture(user, 8) + ")";
        String id = note(user, "n", content);
        page.navigate("/");

        swapAttachments();
        Chromium.press(page, "Cancel");
        assertThat(card(user, id).get("content").asString()).isEqualTo(content);

        swapAttachments();
        Chromium.press(page, "Save");
        assertThat(page.locator(".toast")).hasCount(1);
        String saved = card(user, id).get("content").asString();
        assertThat(saved).startsWith("[new.txt](").doesNotContain("old.png");
        assertThat(user.get(References.file(References.files(saved).get(0))).text())
                .isEqualTo("dropped");

        page.keyboard().press("Control+z");
        assertThat(page.locator(".toast")).hasCount(2);
        page.locator(".names a").click();
        assertThat(page.locator(".markdown img")).hasJSProperty("naturalWidth", 8);
    }

    @Test
    void itsOwnUndoGroupsByPausesKeeps30StepsAndLeavesTheCollectionAlone() {
        note(user, "n", ".");
        page.addInitScript("window.moment = 0; performance.now = () => moment");
        page.navigate("/");
        Chromium.press(page, "Edit n");
        text.press("End");
        for (int group = 0; group < 32; group++) {
            typeAfter(501, "a");
            typeAfter(499, "b");
        }
        CDPSession browser = page.context().newCDPSession(page);
        for (String composed : List.of("n", "ni", "nih")) {
            page.evaluate("moment += 2000");
            browser.send(
                    "Input.imeSetComposition",
                    JsonParser.parseString("{text: " + composed + ", selectionStart: 1, selectionEnd: 1}")
                            .getAsJsonObject());
        }
        page.keyboard().insertText("你好");
        assertThat(text).hasValue("." + "ab".repeat(32) + "你好");

        page.keyboard().press("Control+z");
        assertThat(text).hasValue("." + "ab".repeat(32));
        IntStream.range(0, 35).forEach(n -> page.keyboard().press("Control+z"));
        assertThat(text).hasValue("." + "ab".repeat(3));
        page.keyboard().press("Control+Shift+Z");
        assertThat(text).hasValue("." + "ab".repeat(4));
        assertThat(user.get("/api/history").items("undone")).containsExactly("false");
    }

    @Test
    void asksBeforeUnsavedTextIsLost() {
        List<String> asked = new ArrayList<>();
        page.onDialog(question -> {
            asked.add(question.message());
            question.dismiss();
        });
        page.navigate("/");
        Chromium.press(page, "Add");
        Chromium.press(page, "Note");
        text.fill("unsaved");

        page.keyboard().press("Escape");
        page.locator(".switch").getByText("Link").click();

        assertThat(text).hasValue("unsaved");
        assertThat(text).isVisible();
        assertThat(asked).containsExactly("Discard your changes?", "Discard your changes?");
    }

    private void typeAfter(int millis, String letters) {
        page.evaluate("millis => moment += millis", millis);
        page.keyboard().type(letters);
    }

    private void swapAttachments() {
        Chromium.press(page, "Edit n");
        page.locator("#attachments button").click();
        text.evaluate("""
            area => { const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File(['dropped'], 'new.txt'));
                area.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true})); }""");
        assertThat(page.locator("#attachments bdi")).hasText("new.txt");
    }
}
