package dev.genkan.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.register;
import static org.example.host.Visits.token;

import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class SetupTest {
    @OnBothDatabases
    void ofManyAtOnceExactlyOneBecomesTheAdministrator(Storage storage) {
        try (Server server = Server.start(Host.class, storage.fresh())) {
            assertThat(setUp(server, "wrong", "early").expect(403).code()).isEqualTo("INVALID_SETUP_TOKEN");
            assertThat(errors(setUp(server, "", "early"), "token")).containsExactly("This is required.");
            register(server.guest(), "early", "early@example.org", Server.PASSWORD)
                    .expect(403);

            List<Answer> answers = Together.run(8, index -> setUp(server, Server.SETUP_TOKEN, "first" + index));

            assertThat(answers)
                    .extracting(Answer::status)
                    .containsOnly(201, 409)
                    .containsOnlyOnce(201);
            assertThat(setUp(server, Server.SETUP_TOKEN, "late").expect(409).code())
                    .isEqualTo("SETUP_DONE");
            assertThat(server.bean(Database.class)
                            .sql("SELECT id FROM genkan_user")
                            .query(String.class)
                            .list())
                    .singleElement()
                    .satisfies(id -> assertThat(server.bean(Roles.class).of(id))
                            .extracting(Role::id)
                            .containsExactly("super-admin"));
            assertThat(server.bean(Admissions.class).current()).isEqualTo(Admission.CLOSED);
        }
    }

    @Test
    void thePrintedLinkLeadsThroughTheWizardOnce(CapturedOutput console) {
        try (Server server = Server.start(Host.class, List.of("genkan.setup-token="))) {
            Client visitor = server.guest();
            assertThat(links(console, server)).hasSize(1);
            String link = links(console, server).get(0).substring(server.url("").length());
            assertThat(visitor.get("/login").expect(302).header("Location")).isEqualTo("/setup");
            String token = visitor.get(link)
                    .expect(200)
                    .html()
                    .select("input[name=token]")
                    .val();
            assertThat(token).hasSizeGreaterThan(40);
            assertThat(visitor.get("/setup").expect(200).text()).doesNotContain(token);

            Answer done = visitor.form(
                    "/setup",
                    "token",
                    token,
                    "username",
                    "owner",
                    "email",
                    "owner@example.org",
                    "password",
                    Server.PASSWORD,
                    "registration",
                    "invite");

            assertThat(done.expect(303).header("Location")).isEqualTo("/");
            server.restart();
            visitor.get("/api/reports").expect(200);
            assertThat(server.guest().get(link).expect(302).header("Location")).isEqualTo("/login");
            assertThat(links(console, server)).hasSize(1);
            assertThat(console.getAll()).doesNotContain(Server.PASSWORD, token(visitor));
        }
    }

    private static List<String> links(CapturedOutput console, Server server) {
        return console.getOut()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(server.url("/setup?token=")))
                .toList();
    }

    private static Answer setUp(Server server, String token, String name) {
        return server.guest()
                .post(
                        "/api/setup",
                        Map.of(
                                "token",
                                token,
                                "username",
                                name,
                                "email",
                                name + "@example.org",
                                "password",
                                Server.PASSWORD,
                                "registration",
                                "closed"));
    }
}
