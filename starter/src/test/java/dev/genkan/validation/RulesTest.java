package dev.genkan.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.List;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static final Server SERVER = Server.start(Host.class, List.of("genkan.errors.everywhere=true"));

    private final Client user = SERVER.newUser();

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void aListMayBeOneString() {
        assertThat(user.post("/api/trips", "{\"stops\": \"a\"}")
                        .expect(200)
                        .json()
                        .get("stops")
                        .toString())
                .isEqualTo("[\"a\"]");
        assertThat(user.post("/api/trips", "{\"stops\": [\"a\", \"b\"]}")
                        .expect(200)
                        .json()
                        .get("stops"))
                .hasSize(2);
        user.post("/api/trips", "{\"stops\": []}").expect(400);
    }

    @Test
    void absentDiffersFromNull() {
        assertThat(user.post("/api/trips", "{\"stops\": \"a\"}").text()).contains("kept");
        assertThat(user.post("/api/trips", "{\"stops\": \"a\", \"note\": null}").text())
                .contains("cleared");
    }

    @Test
    void aRuleAcrossFieldsStandsBesideTheFieldThatItNames() {
        user.post("/api/trips", "{\"stops\": \"a\", \"from\": 1, \"to\": 2}").expect(200);

        assertThat(user.post("/api/trips", "{\"stops\": \"a\", \"from\": 1}")
                        .expect(400)
                        .json()
                        .get("errors")
                        .toString())
                .isEqualTo("{\"to\":[\"Give this too, or neither of the two.\"]}");
    }
}
