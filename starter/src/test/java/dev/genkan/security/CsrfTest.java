package dev.genkan.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.signedIn;
import static org.example.host.Visits.token;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsrfTest {
    private static final String ELSEWHERE = "https://elsewhere.example";

    private final Server server = Server.shared(Host.class, Storage.SQLITE);
    private final Client user = server.newUser();

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH", "DELETE"})
    void everyWriteByCookieNeedsTheToken(String method) {
        BodyPublisher body = BodyPublishers.ofString("{}");

        assertThat(user.withoutCsrf()
                        .send(method, "/api/echo", "application/json", body)
                        .expect(403)
                        .code())
                .isEqualTo("CSRF_TOKEN_MISSING");
        user.send(method, "/api/echo", "application/json", body).expect(200);
    }

    @Test
    void theTokenOfAnotherSessionIsWorthNothingEvenAsTheCookie() {
        String foreign = signedIn(server, user).cookie("csrf_token");
        Client planted = server.guest()
                .with("Cookie", "genkan-session=" + token(user) + "; csrf_token=" + foreign)
                .with("X-CSRF-Token", foreign);

        assertThat(planted.post("/api/echo", Map.of()).expect(403).code()).isEqualTo("PAGE_REFRESH_FAILED");
    }

    @Test
    void aFormWithoutItsTokenDoesNothing() {
        assertThat(user.withoutCsrf()
                        .form("/auth/signout", "_csrf", "stale")
                        .expect(403)
                        .text())
                .contains("This page is out of date.");
        assertSignedIn(user);
    }

    @Test
    void aSessionInAHeaderNeedsNoToken() {
        user.withoutCsrf()
                .with("Authorization", "Bearer " + token(user))
                .post("/api/echo", Map.of())
                .expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/setup", "/api/auth/register", "/api/auth/login"})
    void routesWithoutATokenRefuseOtherSites(String path) {
        for (Client visitor : List.of(server.guest(), user)) {
            assertThat(List.of(
                            visitor.with("Origin", ELSEWHERE),
                            visitor.with("Origin", "null"),
                            visitor.with("Sec-Fetch-Site", "cross-site"),
                            visitor.with("Sec-Fetch-Site", "same-site")))
                    .map(browser -> browser.post(path, Map.of()).expect(403).code())
                    .containsOnly("CROSS_SITE_REQUEST");
        }
    }

    @Test
    void theSignInFormWorksFromThisSiteOnly() {
        String[] fields = {"login", user.username(), "password", Server.PASSWORD};

        assertThat(server.guest()
                        .with("Origin", ELSEWHERE)
                        .form("/login", fields)
                        .expect(403)
                        .headers("Set-Cookie"))
                .isEmpty();
        server.guest().with("Origin", server.url("")).form("/login", fields).expect(303);
    }

    @Test
    void pagesCarrySecurityHeaders() {
        Answer page = user.get("/").expect(200);

        assertThat(page.headers("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(page.header("Cache-Control")).contains("no-store");
    }
}
