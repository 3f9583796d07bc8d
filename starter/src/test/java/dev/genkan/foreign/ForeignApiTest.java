package dev.genkan.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class ForeignApiTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);
    private final Client user = server.newUser();

    @Test
    void itsSchemeCarriesAnApiTokenThereAndNowhereElse() {
        String token = token("write");

        for (String scheme : List.of("Key ", "kEY  ", "Bearer ")) {
            assertThat(sending(scheme + token).post("/legacy/me", Map.of()).text())
                    .isEqualTo(user.username());
        }
        sending("Key " + token).get("/api/user").expect(401);
    }

    @Test
    void aSessionDoesNotCountHoweverItIsSent() {
        String session = user.cookie("genkan-session");
        sending("Bearer " + session).get("/api/user").expect(200);

        user.get("/legacy/me").expect(401);
        user.get("/%6cegacy/me").expect(401);
        user.post("/legacy/me", Map.of()).expect(401);
        sending("Key " + session).get("/legacy/me").expect(401);
        sending("Bearer " + session).get("/legacy/me").expect(401);
        server.guest().with("X-Session-Token", session).get("/legacy/me").expect(401);
    }

    @Test
    void everyRefusalHasItsShape() {
        Answer guest =
                server.guest().with("Accept", "text/html").get("/legacy/me").expect(401);

        assertThat(guest.text()).isEqualTo("{\"fault\":\"UNAUTHENTICATED\"}");
        assertThat(guest.header("WWW-Authenticate")).isEqualTo("Key");
        assertThat(guest.header("Content-Type")).startsWith("application/json");
        assertThat(sending("Key").get("/legacy/me").expect(401).text()).isEqualTo("{\"fault\":\"INVALID_TOKEN\"}");
        assertThat(sending("Key " + token("read"))
                        .post("/legacy/me", Map.of())
                        .expect(403)
                        .text())
                .isEqualTo("{\"fault\":\"READ_ONLY_TOKEN\"}");
    }

    private String token(String scope) {
        return user.post("/api/user/tokens", Map.of("name", scope, "scope", scope))
                .json()
                .get("token")
                .asString();
    }

    private Client sending(String authorization) {
        return server.guest().with("Authorization", authorization);
    }
}
