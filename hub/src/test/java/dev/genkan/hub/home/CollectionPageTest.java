package dev.genkan.hub.home;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.total;
import static dev.genkan.hub.Visits.upload;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.KeyboardModifier;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CollectionPageTest {
    private final Client user = newUser(Storage.SQLITE);
    private Page page;

    @AfterEach
    void nothingWentWrongInTheBrowser() {
        assertThat(Chromium.problems(page)).allMatch(problem -> problem.contains("409"));
        page.context().close();
    }

    @Test
    void dragsAndMovesByKeyboardAndUndoesAfterAReload() {
        upload(user, "", links(3, "TAGS=\"a,b\"")).expect(200);
        open("/");

        drag(page.locator(".card").nth(0), page.locator(".card").nth(2));
        assertThat(page.locator(".toast")).containsText("Moved “Link 0”");
        assertThat(names(user, "")).containsExactly("Link 1", "Link 2", "Link 0");
        assertThat(page.context().pages()).hasSize(1);
        page.locator("#tags [data-id]").last().focus();
        page.keyboard().press("Alt+ArrowUp");
        assertThat(page.locator(".toast")).hasCount(2);
        assertThat(user.get("/api/tags").items("name")).containsExactly("b", "a");

        page.reload();
        page.keyboard().press("Control+z");
        page.keyboard().press("Control+z");
        assertShown("Link 0", "Link 1", "Link 2");
        assertThat(page.locator("#tags [data-id] .label")).hasText(new String[] {"a", "b"});

        page.navigate("/?tag=" + tagId(user, "a"));
        page.locator(".names a").first().focus();
        page.keyboard().press("Alt+ArrowDown");
        assertThat(page.locator(".toast")).hasCount(1);
        page.keyboard().press("Alt+ArrowDown");
        assertThat(page.locator(".toast")).hasCount(2);
        assertThat(names(user, "tag=" + tagId(user, "a"))).containsExactly("Link 1", "Link 2", "Link 0");
        assertThat(names(user, "")).containsExactly("Link 0", "Link 1", "Link 2");

        page.locator(".toast button").first().click();
        assertThat(page.locator(".toast").last()).containsText("Another step comes first");
        page.navigate("/history");
        Chromium.look(page, "history");
        page.getByText("Go back to here").last().click();
        assertThat(page.locator(".banner")).isVisible();
        assertThat(total(user)).isZero();
    }

    @Test
    void editsDeletesAndUndoesFarDownWithoutLosingItsPlace() {
        upload(user, "", links(200, "")).expect(200);
        open("/");
        for (int shown : List.of(120, 180)) {
            page.locator(".card").last().scrollIntoViewIfNeeded();
            assertThat(page.locator(".card")).hasCount(shown);
        }
        page.locator(".card").nth(130).evaluate("card => card.scrollIntoView({block: 'center'})");
        Object top = page.evaluate("scrollY");

        Chromium.press(page, "Edit Link 130");
        page.getByText("Memo, to-dos and more").click();
        Chromium.press(page, "Add a to-do");
        page.keyboard().type("Renew");
        Chromium.press(page, "Add an address");
        page.keyboard().type("mirror.test");
        page.fill("#related-search", "\"Link 199\"");
        page.locator("[data-pick]").click();
        Chromium.look(page, "site-editor");
        page.evaluate("top => scrollTo(0, top)", top);
        Chromium.press(page, "Save");
        assertThat(page.locator(".card").nth(130)).containsText("1 to do");
        page.getByLabel("Details of Link 130").click();
        assertThat(page.locator("#dialog")).containsText("https://mirror.test");
        assertThat(page.locator("#dialog [data-card]")).hasText("Link 199");
        page.getByLabel("Renew").click();
        assertThat(page.locator(".card").nth(130)).not().containsText("1 to do");
        page.locator(".card").nth(131).evaluate("card => card.untouched = true");
        Chromium.press(page, "Edit");
        Chromium.press(page, "Delete");
        assertThat(page.locator(".names a").nth(130)).hasText("Link 131");
        page.locator(".toast button").last().click();

        assertThat(page.locator(".names a").nth(130)).hasText("Link 130");
        assertThat(page.evaluate("scrollY")).isEqualTo(top);
        assertThat(page.locator(".card").nth(131)).hasJSProperty("untouched", true);
    }

    @Test
    void selectsARangeToTagAndDelete() {
        upload(user, "", links(5, "")).expect(200);
        open("/");

        page.getByLabel("Select Link 1").check();
        page.locator(".card").nth(3).click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        Chromium.look(page, "selection");
        Chromium.press(page, "Tag");
        page.fill("#tag-input", "chosen");
        Chromium.press(page, "Save");
        assertThat(page.locator("#tags [data-id] small")).hasText("3");
        assertThat(page.locator("#selection")).isHidden();

        page.getByLabel("Select Link 0").check();
        page.locator(".card").nth(4).click();
        Chromium.press(page, "Delete");
        assertShown("Link 1", "Link 2", "Link 3");
    }

    @Test
    void enterOpensTheFirstHitAndTheBookmarkletFillsTheEditor() {
        user.post(
                        "/api/cards",
                        Map.of(
                                "type",
                                "wechat",
                                "name",
                                "Shop",
                                "identity",
                                "shop_88",
                                "description",
                                "Orders only",
                                "qrImage",
                                picture(user, 200)))
                .expect(201);
        save(user, "Other", "https://other.test/");
        open("/");

        page.keyboard().press("/");
        page.keyboard().type("shop_");
        page.keyboard().press("Enter");
        assertThat(page.locator("#dialog .qr")).hasJSProperty("naturalWidth", 200);
        Chromium.look(page, "social");

        page.navigate("/profile");
        String script = page.locator("#bookmarklet a").getAttribute("href").substring("javascript:".length());
        Page opened = page.waitForPopup(() -> page.evaluate(script));
        assertThat(opened.locator("#url")).hasValue(page.url());
        assertThat(opened.locator("#name")).hasValue("Profile · Genkan");
    }

    @Test
    void anAppearanceShowsAtOnceAndIsUndone() {
        upload(user, "", links(12, "TAGS=\"a\"")).expect(200);
        open("/");
        page.getByLabel("More").click();
        Chromium.press(page, "Appearance");
        page.locator("[data-picture] [type=file]")
                .first()
                .setInputFiles(new FilePayload("w.png", "image/png", Pictures.png(300, 200)));
        page.fill("#frosted", "100");
        page.fill("#fontSize", "18");
        page.selectOption("#font", "serif");
        Chromium.look(page, "appearance");
        Chromium.press(page, "Save");

        assertThat(page.locator("html")).hasCSS("font-size", "18px");
        assertThat(page.evaluate("getComputedStyle(document.body, '::before').backgroundImage")
                        .toString())
                .contains("/api/assets/");
        Chromium.look(page, "wallpaper");
        page.keyboard().press("Control+z");
        assertThat(page.locator("html")).hasCSS("font-size", "16px");
    }

    @Test
    void loadsLessThan60KilobytesOfScript() {
        open("/");

        Number bytes = (Number)
                page.evaluate(
                        "performance.getEntriesByType('resource').filter(file => file.name.endsWith('.js')).reduce((sum, file) => sum + file.encodedBodySize, 0)");

        assertThat(bytes.intValue()).isBetween(30_000, 60_000);
    }

    private void open(String path) {
        page = Chromium.open(user, 1440, 900);
        page.navigate(path);
    }

    private void assertShown(String... names) {
        assertThat(page.locator(".names a")).hasText(names);
    }

    private void drag(Locator from, Locator to) {
        BoundingBox target = to.boundingBox();
        from.hover();
        page.mouse().down();
        page.mouse()
                .move(target.x + target.width - 20, target.y + target.height / 2, new Mouse.MoveOptions().setSteps(12));
        page.waitForFunction(
                "document.querySelectorAll('#cards > :not(.sortable-drag)')[2].matches('.sortable-ghost')");
        page.mouse().up();
    }
}
