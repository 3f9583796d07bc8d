package dev.genkan.testsupport;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.SameSiteAttribute;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ViewportSize;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;

/** Pages in a real browser that can reach loopback only. Like Playwright, it is for one thread. */
public final class Chromium {
    private static final Pattern ELSEWHERE = Pattern.compile("^https?://(?!(127\\.0\\.0\\.1|localhost)(:\\d+)?/)");
    private static final Map<Page, List<String>> PROBLEMS = new WeakHashMap<>();

    private Chromium() {}

    /** A guest's page, which shares nothing with any other. */
    public static Page open(int width, int height) {
        return open(new Browser.NewContextOptions().setViewportSize(width, height));
    }

    /** A page with this client's cookies. It can navigate to a bare path on the client's server. */
    public static Page open(Client signedIn, int width, int height) {
        String site = signedIn.address() + "/";
        Page page = open(
                new Browser.NewContextOptions().setViewportSize(width, height).setBaseURL(site));
        page.context()
                .addCookies(signedIn.cookies().stream()
                        .map(cookie -> new Cookie(cookie.getName(), cookie.getValue())
                                .setDomain("127.0.0.1")
                                .setPath(cookie.getPath())
                                .setHttpOnly(cookie.isHttpOnly())
                                .setSameSite(SameSiteAttribute.LAX))
                        .toList());
        return page;
    }

    /** The console errors, among them violations of the content security policy, and uncaught exceptions so far. */
    public static List<String> problems(Page page) {
        // Playwright delivers events only during a call.
        page.title();
        return List.copyOf(PROBLEMS.getOrDefault(page, List.of()));
    }

    /** Clicks the button with exactly this name, once the page's scripts are there to hear it. */
    public static void press(Page page, String button) {
        page.waitForLoadState();
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    /** Checks the page with axe and takes its screenshots. */
    public static void look(Page page, String name) {
        page.waitForLoadState();
        assertAccessible(page);
        shoot(page, name);
    }

    /** Fails on any violation that axe rates serious or critical. */
    public static void assertAccessible(Page page) {
        AxeResults results = new AxeBuilder(page).analyze();
        assertThat(results.isErrored()).as("axe failed on %s", page.url()).isFalse();
        assertThat(results.getViolations().stream()
                        .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                        .map(Chromium::describe))
                .as("accessibility of %s", page.url())
                .isEmpty();
    }

    /** With the system property {@code screenshots}, saves the page wide and narrow, light and dark; with "full", whole. */
    public static void shoot(Page page, String name) {
        if (System.getProperty("screenshots") == null) {
            return;
        }
        ViewportSize size = requireNonNull(page.viewportSize());
        boolean dark = Boolean.TRUE.equals(page.evaluate("matchMedia('(prefers-color-scheme: dark)').matches"));
        shootLightAndDark(page, name + "-wide", 1440, 900);
        shootLightAndDark(page, name + "-narrow", 390, 844);
        page.setViewportSize(size.width, size.height);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(dark ? ColorScheme.DARK : ColorScheme.LIGHT));
    }

    private static void shootLightAndDark(Page page, String name, int width, int height) {
        page.setViewportSize(width, height);
        for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            Path file =
                    Path.of("target", "screenshots", name + "-" + scheme.name().toLowerCase(Locale.ROOT) + ".png");
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(file)
                    .setFullPage("full".equals(System.getProperty("screenshots")))
                    .setAnimations(ScreenshotAnimations.DISABLED));
        }
    }

    private static Page open(Browser.NewContextOptions options) {
        BrowserContext context = SystemBrowser.get().newContext(options.setLocale("en-US"));
        context.route(ELSEWHERE, Route::abort);
        Page page = context.newPage();
        List<String> problems = new ArrayList<>();
        page.onPageError(problems::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                problems.add(message.text() + " at " + message.location());
            }
        });
        PROBLEMS.put(page, problems);
        return page;
    }

    private static String describe(Rule rule) {
        return rule.getId() + ": "
                + rule.getNodes().stream()
                        .map(node -> node.getHtml() + " " + node.getFailureSummary())
                        .toList();
    }
}
