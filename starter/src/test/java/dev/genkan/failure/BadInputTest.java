package dev.genkan.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "7",
                "{",
                "{}",
                "{} x",
                "{\"login\":{},\"username\":[]}",
                "{\"password\":null}",
                "{\"rememberMe\":\"perhaps\",\"registration\":7}"
            })
    void badJsonIsA400WithAMessageForPeople(String body) {
        for (String path : List.of("/api/setup", "/api/auth/register", "/api/auth/login")) {
            Answer answer = server.guest().post(path, body).expect(400);

            assertThat(answer.code()).isIn("MALFORMED_REQUEST", "INVALID_INPUT");
            assertThat(answer.text()).doesNotContain("Exception", "dev.genkan", "validation.", "error.");
        }
    }

    @Test
    void aWrongValueIsNamedAtItsField() {
        assertThat(errors(server.guest().post("/api/auth/login", Map.of("login", List.of())), "login"))
                .containsExactly("This is not the right kind of value.");
        assertThat(errors(server.guest().post("/api/setup", Map.of("registration", "ajar")), "registration"))
                .containsExactly("This must be one of: open, invite, closed.");
    }

    @OnBothDatabases
    void whatNoDatabaseCanStoreIsRefused(Storage storage) {
        Client guest = Server.shared(Host.class, storage).guest();

        for (String escape : List.of("\\u0000", "\\ud800")) {
            assertThat(errors(
                            guest.post("/api/auth/login", "{\"login\":\"a" + escape + "b\",\"password\":\"x\"}"),
                            "login"))
                    .containsExactly("This holds a character that cannot be stored.");
        }
        guest.form("/login", "login", "a\0b", "password", "x").expect(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/auth/login | text/plain                        | {}           | 415
            /api/auth/login | nonsense                          | {}           | 415
            /api/auth/login | */*                               | {}           | 415
            /api/auth/login | application/json;charset=nonsense | {}           | 415
            /api/auth/login | application/x-www-form-urlencoded | login=root   | 415
            /api/auth/login | multipart/form-data               | x            | 415
            /login          | application/x-www-form-urlencoded | login=%zz    | 400
            /login          | application/x-www-form-urlencoded | login=%ff%fe | 400
            /login          | application/json                  | {}           | 400
            /login          | multipart/form-data               | x            | 400
            /login          | multipart/form-data; boundary=b   | --b          | 400
            /setup          | application/x-www-form-urlencoded | registration=ajar | 400
            """)
    void aBodyOfTheWrongKindIsRefused(String path, String type, String body, int status) {
        server.guest().send("POST", path, type, BodyPublishers.ofString(body)).expect(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH", "DELETE"})
    void aBrokenFormIsRefusedWhereverItIsSent(String method) {
        for (String path : List.of("/auth/signout", "/api/echo", "/api/nothing")) {
            for (Client client : List.of(server.guest(), server.admin().withoutCsrf())) {
                Answer answer = client.with("Accept", "application/json")
                        .send(method, path, FORM, BodyPublishers.ofString("a=%zz"));

                assertThat(answer.status()).as(answer.toString()).isIn(400, 401, 403);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"//login", "/login;a=b", "/genkan/%2e%2e/secret", "/login%00", "/login?callbackUrl=%ff"})
    void aStrangeAddressIsA400(String path) {
        assertThat(server.guest().get(path).expect(400).text()).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({
        "Accept, text/csv, 406",
        "Accept, ;;, 406",
        "Authorization, Bearer, 401",
        "X-Session-Token, .., 401",
        "Origin, :::, 403"
    })
    void aStrangeHeaderIsRefused(String header, String value, int status) {
        signIn(server.guest().with(header, value), "root", Server.PASSWORD).expect(status);
    }

    @Test
    void anApplicationCanHaveEveryFailureAnsweredThisWay() {
        try (Server everywhere = Server.start(Host.class, List.of("genkan.errors.everywhere=true"))) {
            Client user = everywhere.admin();

            assertThat(user.get("/api/nothing").expect(404).code()).isEqualTo("NOT_FOUND");
            assertThat(user.get("/nothing").expect(404).html().select("h1").text())
                    .isEqualTo("Nothing here");
            assertThat(user.get("/api/echo;a").expect(400).code()).isEqualTo("MALFORMED_REQUEST");
            assertThat(user.get("/api/auth/login").expect(405).header("Allow")).isEqualTo("POST");
            assertThat(user.post("/api/echo", "{").expect(400).code()).isEqualTo("MALFORMED_REQUEST");
            user.post("/api/echo", Map.of("a", "\0")).expect(400);
            user.send("POST", "/api/files", "multipart/form-data", BodyPublishers.ofString("x"))
                    .expect(400);
            user.send("PATCH", "/api/echo", FORM, BodyPublishers.ofString("a=%zz"))
                    .expect(400);
            user.send("POST", "/api/echo", "*/*", BodyPublishers.ofString("{}")).expect(415);
        }
    }
}
