package dev.genkan.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;

import com.microsoft.playwright.Page;
import dev.genkan.role.Roles;
import dev.genkan.site.Settings;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Inbox;
import dev.genkan.testsupport.Server;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class MailSettingsTest {
    private static final String PATH = "/api/admin/settings/mail";
    private static final String SMTP_PASSWORD = "relay-pass-1234";
    private static final Inbox RELAY = new Inbox();
    private static final Inbox OWN = new Inbox();

    private static Server server;
    private static Client admin;

    static final class OwnSender {
        @Bean
        JavaMailSender sender() {
            var sender = new JavaMailSenderImpl();
            sender.setHost("127.0.0.1");
            sender.setPort(OWN.port());
            return sender;
        }
    }

    @BeforeAll
    static void start() {
        RELAY.allow("relay", SMTP_PASSWORD);
        server = Server.start(Host.class, List.of("spring.main.sources=" + OwnSender.class.getName()));
        admin = server.admin();
        OWN.next(admin.email(), "Verify");
    }

    @AfterAll
    static void stop() {
        server.close();
        RELAY.close();
        OWN.close();
    }

    @AfterEach
    void remove() {
        admin.delete(PATH, confirmed(Map.of())).expect(204);
    }

    @Test
    void theConsolesServerStandsBeforeTheApplicationsOwn() {
        assertThat(admin.get(PATH).json().get("source").asString()).isEqualTo("application");

        assertThat(save(admin, Map.of()).expect(200).json().get("source").asString())
                .isEqualTo("console");
        test().expect(200);
        assertThat(RELAY.next(admin.email(), "works").header("From")).isEqualTo("Genkan <hub@example.org>");

        remove();
        test().expect(200);
        OWN.next(admin.email(), "works");
    }

    @Test
    void thePasswordIsEncryptedMaskedAndKept() {
        assertThat(save(admin, Map.of()).json().get("password").asString()).isEqualTo("****1234");

        for (String unchanged : List.of("****1234", "")) {
            save(admin, Map.of("password", unchanged, "from", "other@example.org"))
                    .expect(200);
            test().expect(200);
            RELAY.next(admin.email(), "works");
        }

        assertThat(server.bean(Settings.class).get("mail.smtp").orElseThrow()).doesNotContain(SMTP_PASSWORD);
        assertThat(admin.get("/admin/settings").expect(200).text())
                .contains("****1234")
                .doesNotContain(SMTP_PASSWORD);
        assertThat(admin.get("/api/admin/audit?search=mail").text())
                .contains("settings.changed", "mail.tested")
                .doesNotContain(SMTP_PASSWORD);
    }

    @Test
    void theKeptPasswordGoesToNoOtherConnection() {
        String before = save(admin, Map.of()).json().get("port").toString();

        Map.of("host", "localhost", "port", OWN.port(), "security", "tls").forEach((field, value) -> {
            for (String unchanged : List.of("****1234", "")) {
                assertThat(errors(save(admin, Map.of(field, value, "password", unchanged)), "password"))
                        .hasSize(1);
            }
        });

        assertThat(admin.get(PATH).json().get("port")).hasToString(before);
    }

    @Test
    void theTestSaysWhatWentWrongAndEncryptionIsNeverSkipped() {
        Map.of(
                        "535",
                        Map.of("password", "wrong"),
                        "STARTTLS",
                        Map.of("security", "starttls"),
                        "SSL",
                        Map.of("security", "tls"))
                .forEach((reason, change) -> {
                    save(admin, change).expect(200);
                    assertThat(test().expect(424).json().get("detail").asString())
                            .contains(reason);
                });
    }

    @Test
    void waitingMailLeavesAsSoonAsTheSettingsAreMended() {
        save(admin, Map.of("password", "wrong")).expect(200);
        Client user = server.newUser();
        await().until(() -> admin.get(PATH).json().path("failure").isString());
        assertThat(admin.get("/admin/settings").text()).contains("waiting to be tried again");

        save(admin, Map.of()).expect(200);

        assertThat(RELAY.next(user.email(), "Verify").text()).contains(user.username());
    }

    @Test
    void badInputIsRefusedAtItsField() {
        Map.of("host", "smtp://127.0.0.1:25", "port", 70_000, "security", "maybe", "from", "nobody", "password", "")
                .forEach((field, value) -> assertThat(errors(save(admin, Map.of(field, value)), field))
                        .hasSize(1));

        assertThat(admin.get(PATH).json().get("source").asString()).isEqualTo("application");
    }

    @Test
    void onlyASuperAdministratorWithTheirPasswordChangesTheServer() {
        Client keeper = server.newUser();
        keeper.get(PATH).expect(403);
        keeper.post(PATH + "/test", Map.of()).expect(403);
        server.bean(Database.class)
                .update("INSERT INTO genkan_role VALUES ('keeper', 'Keeper', '', TRUE, 'system:settings', 0)");
        server.bean(Roles.class).assign(keeper.id(), List.of("keeper"));

        assertThat(keeper.get("/admin/settings").expect(200).text()).contains("Only a super administrator");
        save(keeper, Map.of()).expect(403);
        keeper.delete(PATH, confirmed(Map.of())).expect(403);
        assertThat(save(admin, Map.of("confirmPassword", "wrong")).code()).isEqualTo("INVALID_PASSWORD");
        assertThat(admin.delete(PATH).code()).isEqualTo("CONFIRMATION_REQUIRED");
    }

    @Test
    void anAdministratorSetsTestsAndRemovesItInTheBrowser() {
        Page page = Chromium.open(admin, 1200, 800);
        page.navigate("/admin/settings");
        page.click("#mail summary");
        Map.of(
                        "host",
                        "127.0.0.1",
                        "port",
                        "" + RELAY.port(),
                        "username",
                        "relay",
                        "password",
                        SMTP_PASSWORD,
                        "from",
                        "hub@example.org")
                .forEach((field, value) -> page.locator("#mail-" + field).fill(value));
        page.locator("#mail-security").selectOption("none");
        page.locator("#confirm-mail").fill(Server.PASSWORD);

        Chromium.press(page, "Save mail server");
        page.getByText("The mail server is saved").waitFor();
        Chromium.press(page, "Send me a test mail");
        page.getByText("took the test mail").waitFor();
        RELAY.next(admin.email(), "works");
        page.click("#mail summary");
        Chromium.look(page, "mail-settings");
        page.locator("#confirm-mail").fill(Server.PASSWORD);
        Chromium.press(page, "Remove mail server");

        page.getByText("the application is configured with").waitFor();
        assertThat(Chromium.problems(page)).isEmpty();
    }

    private static Answer save(Client client, Map<String, ?> changes) {
        Map<String, Object> body = confirmed(Map.of(
                "host",
                "127.0.0.1",
                "port",
                RELAY.port(),
                "security",
                "none",
                "username",
                "relay",
                "password",
                SMTP_PASSWORD,
                "from",
                "hub@example.org"));
        body.putAll(changes);
        return client.put(PATH, body);
    }

    private static Answer test() {
        return admin.post(PATH + "/test", Map.of());
    }
}
