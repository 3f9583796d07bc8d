package dev.genkan.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.setCookie;
import static org.example.host.Visits.signIn;
import static org.example.host.Visits.token;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class SessionCookiesTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void scriptsCanReadOnlyTheCsrfTokenAndBothEndWithTheBrowser() {
        Answer answer = signIn(server.guest(), "root", Server.PASSWORD);

        assertThat(setCookie(answer, "genkan-session").stream().skip(1))
                .containsExactlyInAnyOrder("Path=/", "HttpOnly", "SameSite=Lax");
        assertThat(setCookie(answer, "csrf_token").stream().skip(1))
                .containsExactlyInAnyOrder("Path=/", "SameSite=Lax");
    }

    @Test
    void rememberMeKeepsBothForThirtyDays() {
        Answer answer = server.guest()
                .post("/api/auth/login", Map.of("login", "root", "password", Server.PASSWORD, "rememberMe", true));

        String thirtyDays = "Max-Age=" + Duration.ofDays(30).toSeconds();
        assertThat(setCookie(answer, "genkan-session")).contains(thirtyDays);
        assertThat(setCookie(answer, "csrf_token")).contains(thirtyDays);
    }

    @Test
    void aLostCsrfCookieComesBack() {
        Client user = server.newUser();
        Client forgetful = server.guest().with("Cookie", "genkan-session=" + token(user));

        forgetful.get("/").expect(200);

        assertThat(forgetful.cookie("csrf_token")).isEqualTo(user.cookie("csrf_token"));
    }
}
