package dev.genkan.useradmin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.Map;
import org.example.host.Host;

class InvitationsTest {
    @OnBothDatabases
    void anInvitationAdmitsOnePersonWithinAWeek(Storage storage) {
        try (Server server = Server.start(Host.class, storage.fresh())) {
            Client admin = server.admin();
            admin.patch("/api/admin/settings", Map.of("registration", "invite")).expect(200);
            String token = invite(admin);
            assertThat(join(server, "nobody", "").code()).isEqualTo("INVITATION_REQUIRED");
            assertThat(server.guest()
                            .get("/auth/register?invitation=" + token)
                            .html()
                            .select("[name=invitation]")
                            .val())
                    .isEqualTo(token);
            // A taken name does not spend it.
            join(server, "root", token).expect(409);

            assertThat(Together.run(4, n -> join(server, "guest" + n, token).status()))
                    .containsExactlyInAnyOrder(201, 400, 400, 400);

            String revoked = invite(admin);
            admin.delete("/api/admin/invitations/"
                            + admin.get("/api/admin/invitations").items("id").get(0))
                    .expect(204);
            join(server, "revoked", revoked).expect(400);
            String late = invite(admin);
            server.clock().advance(Duration.ofDays(8));
            assertThat(join(server, "late", late).code()).isEqualTo("LINK_EXPIRED");
            admin.patch("/api/admin/settings", Map.of("registration", "closed")).expect(200);
            assertThat(admin.post("/api/admin/invitations", Map.of()).code()).isEqualTo("INVITATIONS_OFF");
        }
    }

    private static String invite(Client admin) {
        return admin.post("/api/admin/invitations", Map.of())
                .expect(201)
                .json()
                .get("url")
                .asString()
                .replaceFirst(".*=", "");
    }

    private static Answer join(Server server, String name, String invitation) {
        return server.guest()
                .post(
                        "/api/auth/register",
                        Map.of(
                                "username",
                                name,
                                "email",
                                name + "@example.org",
                                "password",
                                Server.PASSWORD,
                                "invitation",
                                invitation));
    }
}
