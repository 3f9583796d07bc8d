package dev.genkan.testsupport;

import static java.util.Objects.requireNonNullElse;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the system's Chromium and starts it once for the whole JVM. */
final class SystemBrowser {
    // The shell is the same engine without the browser's own windows, and opens a page in a fraction of the time.
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
    private static final List<String> OFFLINE = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");

    private static @Nullable Browser browser;

    private SystemBrowser() {}

    static synchronized Browser get() {
        if (browser == null) {
            var options = new BrowserType.LaunchOptions()
                    .setExecutablePath(executable())
                    .setArgs(OFFLINE);
            // The driver, and the browser with it, ends when this JVM closes its pipe.
            browser = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(options);
        }
        return browser;
    }

    private static Path executable() {
        String chosen = requireNonNullElse(System.getenv("CHROMIUM"), "");
        List<String> names = chosen.isEmpty() ? NAMES : List.of(chosen);
        List<String> folders =
                List.of(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator));
        return names.stream()
                .flatMap(name -> folders.stream().map(folder -> Path.of(folder).resolve(name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Install Chromium, or set CHROMIUM to its path."));
    }
}
