package dev.genkan.roleadmin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.giveRoles;
import static org.example.host.Visits.me;
import static org.example.host.Visits.staff;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RolesTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void aChangeToARoleCountsFromTheNextRequest(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = staff(server, "users:read");
        String role = "/api/admin/roles/" + user.username();
        user.get("/api/people").expect(200);

        JsonNode changed = server.admin()
                .patch(role, Map.of("permissions", List.of("roles:read")))
                .expect(200)
                .json();

        assertThat(changed.toString())
                .isEqualTo(
                        "{\"id\":\"%1$s\",\"name\":\"For %1$s\",\"description\":\"\",\"isAdmin\":true,\"permissions\":[\"roles:read\"]}"
                                .formatted(user.username()));
        user.get("/api/people").expect(403);
        user.get(role).expect(200);
        server.admin().delete(role).expect(204);
        assertThat(me(user).get("roles")).isEmpty();
        assertThat(me(user).get("isAdmin").asBoolean()).isFalse();
    }

    @Test
    void nobodyMakesOrEditsARoleUpward() {
        Client editor = staff(server, "roles:create", "roles:update", "roles:delete");
        String own = "/api/admin/roles/" + editor.username();
        String higher = "/api/admin/roles/" + staff(server, "users:delete").username();

        assertThat(List.of(
                        editor.post("/api/admin/roles", Map.of("name", "Up", "permissions", List.of("users:read"))),
                        editor.patch(own, Map.of("permissions", List.of("roles:update", "system:settings"))),
                        editor.patch(higher, Map.of("permissions", List.of())),
                        editor.delete(higher),
                        editor.delete("/api/admin/roles/super-admin")))
                .allSatisfy(answer -> assertThat(answer.expect(403).code()).isEqualTo("NOT_HELD"));
        assertThat(me(editor).get("permissions")).hasSize(3);
    }

    @Test
    void aRoleIsNotChangedUnderSomeoneWhoHoldsMore() {
        Client editor = staff(server, "roles:update");
        Client senior = staff(server, "users:delete");
        giveRoles(server.admin(), senior, senior.username(), editor.username()).expect(200);

        assertThat(editor.patch("/api/admin/roles/" + editor.username(), Map.of("permissions", List.of()))
                        .code())
                .isEqualTo("HOLDS_MORE");
    }

    @Test
    void onlyAnAdministratorMakesARoleThatOpensTheConsole() {
        Client editor = staff(server, "roles:update");
        String own = "/api/admin/roles/" + editor.username();
        editor.patch(own, Map.of("isAdmin", false)).expect(200);

        editor.patch(own, Map.of("isAdmin", true)).expect(403);
    }

    @Test
    void badInputNamesItsField() {
        Client admin = server.admin();

        assertThat(errors(
                        admin.post("/api/admin/roles", Map.of("name", "x", "permissions", List.of("users:raed"))),
                        "permissions"))
                .containsExactly("There is no permission “users:raed”.");
        assertThat(errors(admin.post("/api/admin/roles", Map.of("name", "x", "id", "a b")), "id"))
                .hasSize(1);
        assertThat(errors(admin.patch("/api/admin/roles/publisher", "{\"name\": null}"), "name"))
                .hasSize(1);
        assertThat(admin.post("/api/admin/roles", Map.of("name", "Publisher"))
                        .expect(409)
                        .code())
                .isEqualTo("ROLE_EXISTS");
        assertThat(admin.patch("/api/admin/roles/super-admin", Map.of("isAdmin", false))
                        .expect(409)
                        .code())
                .isEqualTo("ROLE_FIXED");
        assertThat(admin.post("/api/admin/roles", Map.of("name", "编辑"))
                        .expect(201)
                        .id())
                .startsWith("role-");
    }

    @Test
    void aDeclaredRoleThatWasDeletedStaysDeleted() {
        try (Server own = Server.start(Host.class, Storage.SQLITE.fresh())) {
            own.admin().delete("/api/admin/roles/publisher").expect(204);

            assertThat(own.restart().admin().get("/api/admin/roles").items("id"))
                    .containsExactly("super-admin");
        }
    }
}
