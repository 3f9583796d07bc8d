package dev.genkan.useradmin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.giveRoles;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.signIn;
import static org.example.host.Visits.staff;

import dev.genkan.role.Roles;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.example.host.Connections;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class UsersTest {
    private static final String USERS = "/api/admin/users/";

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void createsFindsDisablesAndDeletes(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client admin = server.admin();
        String id = admin.post(
                        "/api/admin/users",
                        Map.of("username", "Éclair_9", "email", "Made@Example.org", "password", Server.PASSWORD))
                .expect(201)
                .id();
        Client made = server.guest();
        signIn(made, "éclair_9", Server.PASSWORD).expect(200);
        assertThat(admin.get("/api/admin/users?search=MADE@").items("id")).containsExactly(id);
        assertThat(admin.get("/api/admin/users?search=%25").items("id")).isEmpty();
        assertThat(admin.get("/api/admin/users?role=super-admin").items("username"))
                .contains("root")
                .doesNotContain("Éclair_9");

        admin.patch(USERS + id, Map.of("disabled", true)).expect(200);
        assertSignedOut(made);
        assertThat(admin.get("/api/admin/users?status=disabled").items("id")).contains(id);

        assertThat(admin.delete(USERS + id).expect(403).code()).isEqualTo("CONFIRMATION_REQUIRED");
        admin.delete(USERS + id, confirmed(Map.of())).expect(204);
        admin.get(USERS + id).expect(404);
        assertThat(admin.get("/api/admin/audit?kind=admin&search=clair_9").items("action"))
                .containsExactly("user.deleted", "user.disabled", "user.created");
    }

    @Test
    void givingARoleNeedsThePasswordAndTheRoleItself() {
        Client giver = staff(server, "users:assignRoles");
        Client user = server.newUser();

        giver.put(USERS + user.id() + "/roles", Map.of("roles", List.of(giver.username())))
                .expect(403);
        assertThat(giveRoles(giver, user, "publisher").code()).isEqualTo("NOT_HELD");
        assertThat(giveRoles(giver, giver, "super-admin").code()).isEqualTo("NOT_HELD");
        assertThat(errors(giveRoles(giver, user, "nonsense"), "roles")).hasSize(1);
        assertThat(me(user).get("roles")).isEmpty();

        giveRoles(giver, user, giver.username()).expect(200);
        assertThat(me(user).get("isAdmin").asBoolean()).isTrue();
    }

    @Test
    void nobodyChangesOrResetsSomeoneWhoHoldsMore() {
        Client actor = staff(server, "users:update", "users:delete", "users:assignRoles");
        Client senior = staff(server, "system:settings");
        String path = USERS + senior.id();

        assertThat(List.of(
                        actor.patch(path, Map.of("disabled", true)),
                        actor.delete(path, confirmed(Map.of())),
                        giveRoles(actor, senior),
                        actor.put(path + "/plan", Map.of("plan", "premium")),
                        actor.delete(path + "/sessions"),
                        actor.post(path + "/reset-link", confirmed(Map.of()))))
                .allSatisfy(answer -> assertThat(answer.expect(403).code()).isEqualTo("HOLDS_MORE"));
        assertSignedIn(senior);
    }

    @OnBothDatabases
    void theLastSuperAdminStaysEvenWhenTwoDemoteEachOtherAtOnce(Storage storage) {
        try (Server own = Server.start(Host.class, storage.fresh())) {
            Client root = own.admin();
            String page = "/admin/users/" + root.id();
            assertThat(List.of(
                            giveRoles(root, root),
                            root.patch(USERS + root.id(), Map.of("disabled", true)),
                            root.delete(USERS + root.id(), confirmed(Map.of())),
                            root.form(page + "/roles", "roles", "", "confirmPassword", Server.PASSWORD),
                            root.form(page + "/access", "action", "disable"),
                            root.form(page + "/delete", "confirmPassword", Server.PASSWORD)))
                    .allSatisfy(answer ->
                            assertThat(answer.expect(409).text()).contains("only active super administrator"));

            List<Client> two = List.of(root, own.newUser());
            for (int round = 0; round < 6; round++) {
                two.forEach(each -> own.bean(Roles.class).assign(each.id(), List.of("super-admin")));
                int other = round % 2;
                List<Integer> statuses = Together.run(
                        2, n -> giveRoles(two.get(n), two.get((n + other) % 2)).status());

                assertThat(statuses).containsOnlyOnce(200);
                assertThat(two)
                        .filteredOn(each -> me(each).get("isAdmin").asBoolean())
                        .hasSize(1);
            }
        }
    }

    @OnBothDatabases
    void aResetLinkSurvivesScannersAndWorksOnce(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        String token = resetToken(server.admin(), user);
        server.guest().get("/auth/reset?token=" + token).expect(200);
        server.guest().form("/auth/reset", "token", token, "password", "weak").expect(400);

        server.guest()
                .form("/auth/reset", "token", token, "password", "Other-Harbour-43")
                .expect(303);

        assertSignedOut(user);
        signIn(server.guest(), user.username(), "Other-Harbour-43").expect(200);
        assertThat(reset(server, token).expect(400).code()).isEqualTo("LINK_EXPIRED");
    }

    @Test
    void aResetLinkDiesWhenItsAccountIsPromotedAboveItsIssuer() {
        Client user = server.newUser();
        String token = resetToken(staff(server, "users:update"), user);

        giveRoles(server.admin(), user, "publisher").expect(200);

        reset(server, token).expect(400);
    }

    @Test
    void anApiTokenIssuesNoResetLink() {
        program(server, server.admin(), "write")
                .post(USERS + server.newUser().id() + "/reset-link", confirmed(Map.of()))
                .expect(403);
    }

    @Test
    void theListCostsTheSameQueriesWhateverItsLength() {
        IntStream.range(0, 5).forEach(n -> server.newUser());
        Connections connections = server.bean(Connections.class);
        server.admin().get("/admin/users");

        assertThat(connections.takenDuring(
                        () -> server.admin().get("/admin/users?limit=100").expect(200)))
                .isEqualTo(connections.takenDuring(
                        () -> server.admin().get("/admin/users?limit=1").expect(200)));
    }

    private static String resetToken(Client actor, Client user) {
        return actor.post(USERS + user.id() + "/reset-link", confirmed(Map.of()))
                .expect(201)
                .json()
                .get("url")
                .asString()
                .replaceFirst(".*token=", "");
    }

    private static Answer reset(Server server, String token) {
        return server.guest().post("/api/auth/reset", Map.of("token", token, "password", "Third-Harbour-44"));
    }
}
