package dev.genkan.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.language.Language;
import dev.genkan.language.Texts;
import dev.genkan.permission.PermissionSet;
import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/** Tries every route of starter and hub, so that a new one is closed unless open-routes.txt says otherwise. */
class EveryRouteTest {
    private static final Server SERVER = Visits.hub(Storage.SQLITE);
    private static final List<Route> ROUTES = Route.all(SERVER);

    @Test
    void aGuestIsSentToSignIn() {
        assertThat(ROUTES).hasSizeGreaterThan(100);
        assertThat(passing(
                        ROUTES,
                        SERVER.guest(),
                        answer -> answer.status() == 401
                                || answer.header("Location").contains("/auth/signin")))
                .isSubsetOf(listed("guest"));
        assertThat(ROUTES).map(Route::toString).containsAll(listed("guest")).containsAll(listed("no-csrf"));
    }

    @Test
    void aMemberGetsNowhereInTheConsole() {
        List<Route> console = ROUTES.stream()
                .filter(route ->
                        route.path().matches("(/api)?/admin.*") && !route.path().equals("/admin/auth/signin"))
                .toList();

        assertThat(passing(console, SERVER.newUser(), EveryRouteTest::isForbidden))
                .isEmpty();
    }

    @Test
    void anAdministratorWithoutPermissionsGetsOnlyTheDashboard() {
        Client admin = SERVER.newUser();
        SERVER.bean(Roles.class).create(new Role("doorman", "Doorman", "", true, PermissionSet.of()));
        SERVER.bean(Roles.class).assign(admin.id(), List.of("doorman"));
        List<Route> console = ROUTES.stream()
                .filter(route -> route.path().matches("(/api)?/admin/(?!auth).*"))
                .toList();

        assertThat(passing(console, admin, EveryRouteTest::isForbidden)).isEmpty();
    }

    @Test
    void aReadTokenWritesNothing() {
        String token = SERVER.admin()
                .post("/api/user/tokens", Map.of("name", "reader", "scope", "read"))
                .json()
                .get("token")
                .asString();

        assertThat(passing(
                        writes(),
                        SERVER.guest().with("Authorization", "Bearer " + token),
                        answer -> answer.text().contains("READ_ONLY_TOKEN")))
                .isEmpty();
        assertThat(passing(
                        linkdingWrites(),
                        SERVER.guest().with("Authorization", "Token " + token),
                        answer -> answer.status() == 403
                                && answer.text()
                                        .contains(SERVER.bean(Texts.class)
                                                .get(Language.ENGLISH, "error.READ_ONLY_TOKEN"))))
                .isEmpty();
    }

    @Test
    void aCookieAloneWritesNothing() {
        List<Route> guarded = writes().stream()
                .filter(route -> !listed("no-csrf").contains(route.toString()))
                .toList();
        Client user = SERVER.newUser().withoutCsrf().with("Accept", "application/json");

        assertThat(passing(guarded, user, answer -> answer.text().contains("CSRF_TOKEN_MISSING")))
                .isEmpty();
        assertThat(passing(writes(), user.with("Sec-Fetch-Site", "cross-site"), answer -> answer.status() == 403))
                .isEmpty();
    }

    @Test
    void aCookieIsNothingToLinkdingsApi() {
        assertThat(passing(
                        ROUTES.stream().filter(Route::speaksLinkding).toList(),
                        SERVER.newUser(),
                        answer -> answer.status() == 401))
                .containsExactly("GET /linkding/api/bookmarks/shared", "GET /linkding/api/bookmarks/shared/");
    }

    @Test
    void anotherUserFindsNothingUnderSomebodysIds() {
        Client owner = SERVER.newUser();
        Map<String, String> ids = Belongings.of(owner);
        Object before = Belongings.state(owner);
        Client other = SERVER.newUser();
        Client othersApp = Visits.withToken(SERVER, other);

        for (Route route : ROUTES) {
            if (route.path().contains("{")
                    && !route.path().contains("/admin/")
                    && !listed("guest").contains(route.toString())
                    && !listed("not-owned").contains(route.toString())) {
                String noun = route.path().replaceFirst(".*?([\\w-]+)/\\{.*", "$1");
                assertThat(ids).as("Belongings must make one for %s", route).containsKey(noun);
                Answer answer = send(route.speaksLinkding() ? othersApp : other, route, ids.get(noun), Belongings.BODY);

                assertThat(answer.status()).as("%s", answer).isEqualTo(404);
            }
        }
        assertThat(Belongings.state(owner)).isEqualTo(before);
    }

    @Test
    void noRouteFailsOnNonsense() {
        Client admin = SERVER.newUser();
        SERVER.bean(Roles.class).assign(admin.id(), List.of("super-admin"));
        Client personal = admin.with("X-Collection", "personal");
        Client app = Visits.withToken(SERVER, SERVER.newUser());

        for (Route route : ROUTES.stream()
                .filter(route -> !route.path().matches(".*/(logout|signout)"))
                .toList()) {
            for (String body : List.of("null", "[]", "{\"name\": {}}")) {
                Answer answer = send(route.speaksLinkding() ? app : personal, route, "9".repeat(30), body);

                assertThat(answer.status()).as("%s", answer).isLessThan(500);
            }
        }
    }

    private static boolean isForbidden(Answer answer) {
        return answer.text().contains("\"FORBIDDEN\"")
                || answer.header("Location").startsWith("/unauthorized");
    }

    private static List<Route> writes() {
        return ROUTES.stream()
                .filter(route -> route.writes() && !route.speaksLinkding())
                .toList();
    }

    private static List<Route> linkdingWrites() {
        return ROUTES.stream()
                .filter(route -> route.writes() && route.speaksLinkding())
                .toList();
    }

    /** The routes that do not stop the client. */
    private static List<String> passing(List<Route> routes, Client client, Predicate<Answer> stopped) {
        return routes.stream()
                .filter(route -> !stopped.test(send(client.copy(), route, "1", "{}")))
                .map(Route::toString)
                .toList();
    }

    private static Answer send(Client client, Route route, String id, Object body) {
        String path = route.path().replaceAll("\\{[^}]+}", id);
        if (!route.writes()) {
            return client.get(path);
        }
        if (!route.path().contains("/api/")) {
            return client.form(
                    path,
                    "name",
                    "taken over",
                    "url",
                    "https://example.org/",
                    "confirmPassword",
                    body instanceof Map ? Server.PASSWORD : "");
        }
        return client.send(
                route.method(),
                path,
                "application/json",
                BodyPublishers.ofString(
                        body instanceof String raw ? raw : JsonMapper.shared().writeValueAsString(body)));
    }

    private static List<String> listed(String kind) {
        try {
            return new ClassPathResource("open-routes.txt")
                    .getContentAsString(UTF_8)
                    .lines()
                    .map(line -> line.split(" +", 3))
                    .filter(words ->
                            words.length == 3 && List.of(words[0].split(",")).contains(kind))
                    .map(words -> words[1] + " " + words[2])
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
