package dev.genkan.hub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.web.FilterChainProxy;

/** What a browser needs from the hub in order to protect its user. */
class BrowserRulesTest {
    private static final Pattern NAMED_TYPE = Pattern.compile(
            "(?i)application/((problem\\+)?json|zip|octet-stream|vnd\\.oai\\.openapi)|image/png|.+; ?charset=utf-8");

    private final Server server = Visits.hub(Storage.SQLITE);
    private final Client user = server.newUser();

    @Test
    void httpsIsDemandedForAYear() throws ServletException, IOException {
        var request = new MockHttpServletRequest("GET", "/api/health");
        var response = new MockHttpServletResponse();
        request.setSecure(true);

        server.bean(FilterChainProxy.class).doFilter(request, response, new MockFilterChain());

        assertThat(response.getHeader("Strict-Transport-Security"))
                .isEqualTo("max-age=" + Duration.ofDays(365).toSeconds());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/auth/session", "/api/cards", "/api/items", "/linkding/api/bookmarks/"})
    void noOtherOriginIsAllowedToRead(String path) {
        Client elsewhere = user.with("Origin", "https://elsewhere.example");
        Answer preflight = elsewhere
                .with("Access-Control-Request-Method", "POST")
                .send("OPTIONS", path, null, BodyPublishers.noBody());

        assertThat(preflight.headers("Access-Control-Allow-Origin")).isEmpty();
        assertThat(elsewhere.get(path).headers("Access-Control-Allow-Origin")).isEmpty();
    }

    @Test
    void noGetChangesWhatAUserOwnsOrSignsThemOut() {
        Map<String, String> ids = Belongings.of(user);
        Object before = Belongings.state(user);

        getEverything(user, ids);

        assertThat(Belongings.state(user)).isEqualTo(before);
    }

    @Test
    void everyBodyNamesItsTypeAndTextItsCharset() {
        assertThat(getEverything(user, Belongings.of(user)))
                .filteredOn(answer -> answer.bytes().length > 0)
                .hasSizeGreaterThan(50)
                .allSatisfy(answer -> assertThat(answer.header("Content-Type"))
                        .as(answer.toString().lines().findFirst().orElseThrow())
                        .matches(NAMED_TYPE));
    }

    @Test
    void soDoTheScriptsAndStyles() {
        Document page = user.get("/").html();
        List<String> files = new ArrayList<>(page.select("script[src]").eachAttr("src"));
        files.addAll(page.select("link[rel=stylesheet]").eachAttr("href"));

        assertThat(files)
                .hasSizeGreaterThan(3)
                .allSatisfy(path -> assertThat(user.get(path).expect(200).header("Content-Type"))
                        .as(path)
                        .matches(NAMED_TYPE));
    }

    @Test
    void noAnswerHoldsAPasswordHash() {
        for (Client client : List.of(user, server.admin())) {
            assertThat(getEverything(client, Map.of("users", user.id())))
                    .map(Answer::text)
                    .anyMatch(text -> text.contains(user.email()))
                    .noneMatch(text -> text.contains("{scrypt}"));
        }
    }

    @Test
    void textCannotLeaveItsJsonString() {
        String name = "\\\"}, \"id\": \"</script>";
        user.patch("/api/user", Map.of("displayName", name)).expect(200);

        Answer answer = user.get("/api/user");
        assertThat(answer.json().get("displayName").asString()).isEqualTo(name);
        assertThat(answer.id()).isEqualTo(user.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/login", "/auth/register", "/profile"})
    void passwordFieldsAreMaskedAndOpenToManagers(String path) {
        Client visitor = path.equals("/profile") ? user : server.guest();

        assertThat(visitor.get(path).expect(200).html().select("input[name~=(?i)password]"))
                .isNotEmpty()
                .allMatch(field -> field.is("[type=password][autocomplete$=-password]:not([onpaste]):not([readonly])"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/profile", "/directory", "/admin", "/admin/users"})
    void everyLayoutOffersSignOut(String path) {
        assertThat(server.admin().get(path).expect(200).html().select(".menu form[action$=/auth/signout] button"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/.git/HEAD", "/.git/config", "/genkan/.git/HEAD", "/pom.xml", "/application.properties"})
    void theCheckoutIsNotServed(String path) {
        user.get(path).expect(404);
    }

    private List<Answer> getEverything(Client client, Map<String, String> ids) {
        return Route.all(server).stream()
                .filter(route -> !route.writes())
                .map(Route::path)
                .map(path -> path.replaceAll(
                        "\\{[^}]+}", ids.getOrDefault(path.replaceFirst(".*?([\\w-]+)/\\{.*", "$1"), "1")))
                .map(client::get)
                .toList();
    }
}
