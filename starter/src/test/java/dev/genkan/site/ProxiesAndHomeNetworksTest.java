package dev.genkan.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.setCookie;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.example.host.Host;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ProxiesAndHomeNetworksTest {
    @Test
    void httpsEndsAtAProxy() {
        String site = "https://links.example.org";
        try (Server server =
                Server.start(Host.class, List.of("GENKAN_URL=" + site, "GENKAN_TRUSTED_PROXIES=127.0.0.1"))) {
            server.admin();
            Client browser = server.guest().with("Origin", site).with("X-Forwarded-Host", "elsewhere.example");

            Answer answer =
                    browser.form("/login", "login", "root", "password", Server.PASSWORD, "callbackUrl", "/inner");

            assertThat(URI.create(site + "/login").resolve(answer.expect(303).header("Location")))
                    .hasToString(site + "/inner");
            assertThat(setCookie(answer, "__Host-genkan-session")).contains("Secure", "Path=/", "HttpOnly");
            assertThat(setCookie(answer, "csrf_token")).contains("Secure");
            assertThat(answer.header("Strict-Transport-Security")).startsWith("max-age=");
            browser.post("/api/echo", Map.of()).expect(200);
            assertSignedOut(server.guest().with("Cookie", "genkan-session=" + browser.cookie("__Host-genkan-session")));
            assertThat(server.bean(Site.class).url("/reset")).isEqualTo(site + "/reset");
        }
    }

    @Test
    void everythingStaysUnderASubPath() {
        try (Server server = Server.start(
                Host.class,
                List.of("NEXT_PUBLIC_APP_URL=https://example.org/hub/", "SERVER_SERVLET_CONTEXT_PATH=/hub"))) {
            server.admin();
            Client browser = server.guest();
            assertThat(browser.get("").expect(302).header("Location")).isEqualTo("/hub/");
            assertThat(browser.get("/").expect(302).header("Location")).isEqualTo("/hub/auth/signin?callbackUrl=%2F");
            assertLinksStayInside(browser, "/auth/signin");

            Answer signedIn =
                    browser.form("/auth/signin", "login", "root", "password", Server.PASSWORD, "callbackUrl", "/inner");

            assertThat(signedIn.expect(303).header("Location")).isEqualTo("/hub/inner");
            assertThat(setCookie(signedIn, "__Secure-genkan-session")).contains("Secure", "Path=/hub");
            assertLinksStayInside(browser, "/inner");
            assertThat(browser.form("/auth/signout").expect(303).header("Location"))
                    .isEqualTo("/hub/login");
            assertSignedOut(browser);
            assertThat(server.bean(Site.class).url("/reset")).isEqualTo("https://example.org/hub/reset");
        }
    }

    @Test
    void plainHttpWorksAndNobodysForwardedHeadersCount() {
        String site = "http://hub.home.example:8080";
        try (Server server = Server.start(Host.class, List.of("GENKAN_URL=" + site))) {
            server.admin();
            Client browser = server.guest()
                    .with("Origin", site)
                    .with("X-Forwarded-Proto", "https")
                    .with("X-Forwarded-For", "203.0.113.5");

            Answer answer = signIn(browser, "root", Server.PASSWORD).expect(200);

            assertThat(setCookie(answer, "genkan-session")).doesNotContain("Secure");
            assertThat(answer.headers("Strict-Transport-Security")).isEmpty();
            browser.post("/api/echo", Map.of()).expect(200);
            assertThat(browser.get("/api/visitor").json().path("address").asString())
                    .isEqualTo("127.0.0.1");
        }
    }

    private static void assertLinksStayInside(Client browser, String path) {
        Document page = browser.get(path).expect(200).html();
        List<String> links = Stream.of("href", "src", "action")
                .flatMap(attribute -> page.select("[" + attribute + "]").eachAttr(attribute).stream())
                .filter(link -> !link.startsWith("#"))
                .toList();
        assertThat(links).isNotEmpty().allMatch(link -> link.startsWith("/hub/"));
        assertThat(links)
                .filteredOn(link -> link.startsWith("/hub/genkan/"))
                .isNotEmpty()
                .allSatisfy(
                        asset -> browser.get(asset.substring("/hub".length())).expect(200));
    }
}
