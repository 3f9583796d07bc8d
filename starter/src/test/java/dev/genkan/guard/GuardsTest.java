package dev.genkan.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.identity.CurrentUser;
import dev.genkan.role.Roles;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @ParameterizedTest
    @ValueSource(strings = {"/api/reports", "/api/people", "/api/figures"})
    void theApiAnswers401And403(String path) {
        assertThat(server.guest().get(path).expect(401).code()).isEqualTo("UNAUTHENTICATED");
        assertThat(server.newUser().get(path).expect(403).code()).isEqualTo("FORBIDDEN");
        server.admin().get(path).expect(200);
    }

    @Test
    void pagesLeadToSignInAndBack() {
        assertThat(target(server.guest(), "/inner?a=1&b=2"))
                .isEqualTo("/auth/signin?callbackUrl=%2Finner%3Fa%3D1%26b%3D2");
        assertThat(target(server.guest(), "/reports")).isEqualTo("/admin/auth/signin?callbackUrl=%2Freports");
        assertThat(target(server.newUser(), "/reports")).isEqualTo("/unauthorized?callbackUrl=%2Freports");
    }

    @Test
    void anAddressTooLongToLeadBackToStillLeadsToSignIn() {
        assertThat(target(server.guest(), "/inner?q=" + "%20".repeat(600))).isEqualTo("/auth/signin");
    }

    @Test
    void aRouteWithoutAnnotationsNeedsSignIn() {
        server.guest().post("/api/echo", Map.of()).expect(401);
        server.newUser().post("/api/echo", Map.of()).expect(200);
    }

    @OnBothDatabases
    void aRoleCountsFromTheNextRequest(Storage storage) {
        Server site = Server.shared(Host.class, storage);
        Client user = site.newUser();

        site.bean(Roles.class).assign(user.id(), List.of(CurrentUser.SUPER_ADMIN));
        Answer promoted = user.get("/api/reports");
        site.bean(Roles.class).assign(user.id(), List.of());

        assertThat(promoted.expect(200).json().path("owner").asString()).isEqualTo("__admin__");
        user.get("/api/reports").expect(403);
    }

    private static String target(Client client, String path) {
        return client.get(path).expect(302).header("Location");
    }
}
