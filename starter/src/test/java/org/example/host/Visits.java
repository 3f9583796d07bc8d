package org.example.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The steps that many tests take. */
public final class Visits {
    private Visits() {}

    public static Answer register(Client client, String username, String email, String password) {
        return client.post("/api/auth/register", Map.of("username", username, "email", email, "password", password));
    }

    public static Answer signIn(Client client, String login, String password) {
        return client.post("/api/auth/login", Map.of("login", login, "password", password));
    }

    /** Another device of the same user. */
    public static Client signedIn(Server server, Client user) {
        Client device = server.guest();
        signIn(device, user.username(), Server.PASSWORD).expect(200);
        return device;
    }

    public static String token(Client client) {
        return client.cookie("genkan-session");
    }

    public static void assertSignedIn(Client client) {
        client.get("/api/auth/session").expect(200);
    }

    public static void assertSignedOut(Client client) {
        client.get("/api/auth/session").expect(401);
    }

    /** The one header that sets this cookie, cut into its value and attributes. */
    public static List<String> setCookie(Answer answer, String name) {
        List<String> headers = answer.headers("Set-Cookie").stream()
                .filter(header -> header.startsWith(name + "="))
                .toList();
        assertThat(headers)
                .as("%s among %s", name, answer.headers("Set-Cookie"))
                .hasSize(1);
        return List.of(headers.get(0).split("; "));
    }

    /** The messages for one field of invalid input. */
    public static List<String> errors(Answer answer, String field) {
        return answer.expect(400)
                .json()
                .path("errors")
                .path(field)
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    /** A program that holds a new API token of this user. */
    public static Client program(Server server, Client user, String scope) {
        String token = user.post("/api/user/tokens", Map.of("name", "script", "scope", scope))
                .expect(201)
                .json()
                .get("token")
                .asString();
        return server.guest().with("Authorization", "Bearer " + token);
    }

    /** The body with the test users' password as the confirmation. */
    public static Map<String, Object> confirmed(Map<String, ?> body) {
        Map<String, Object> all = new HashMap<>(body);
        all.put("confirmPassword", Server.PASSWORD);
        return all;
    }

    public static JsonNode me(Client client) {
        return client.get("/api/auth/session").expect(200).json().get("user");
    }

    /** A new user with a role of their own, which opens the console and holds these permissions. */
    public static Client staff(Server server, String... permissions) {
        Client user = server.newUser();
        server.admin()
                .post(
                        "/api/admin/roles",
                        Map.of(
                                "id",
                                user.username(),
                                "name",
                                "For " + user.username(),
                                "isAdmin",
                                true,
                                "permissions",
                                permissions))
                .expect(201);
        giveRoles(server.admin(), user, user.username()).expect(200);
        return user;
    }

    public static Answer giveRoles(Client actor, Client user, String... roles) {
        return actor.put("/api/admin/users/" + user.id() + "/roles", confirmed(Map.of("roles", roles)));
    }
}
