package dev.genkan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.example.host.App;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class SecretsInLogsTest {

    @Test
    void noPasswordOrTokenIsLoggedEvenAtDebugLevel(CapturedOutput output) {
        List<String> loggers = List.of(
                "dev.genkan", "org.springframework.web", "org.springframework.security", "org.springframework.jdbc");
        Server server = Server.shared(Host.class, Storage.SQLITE);
        LoggingSystem logging = server.bean(LoggingSystem.class);
        loggers.forEach(name -> logging.setLogLevel(name, LogLevel.DEBUG));
        List<String> secrets = new ArrayList<>(
                List.of(Server.PASSWORD, "Wrong-Harbour-41", "weakling", "Other-Harbour-43", "Broken-Json-44"));
        try {
            Client user = server.newUser();
            secrets.add(Visits.token(user));
            Visits.signIn(server.guest(), user.username(), "Wrong-Harbour-41").expect(401);
            server.guest()
                    .form("/login", "login", user.username(), "password", "Wrong-Harbour-41")
                    .expect(401);
            server.guest()
                    .post("/api/auth/login", "{\"login\": \"a\", \"password\": Broken-Json-44}")
                    .expect(400);
            Visits.register(server.guest(), "someone", "someone@example.org", "weakling")
                    .expect(400);
            String token = user.post("/api/user/tokens", Map.of("name", "x"))
                    .json()
                    .get("token")
                    .asString();
            secrets.add(token);
            server.guest()
                    .with("Authorization", "Bearer " + token)
                    .get("/api/reports")
                    .expect(403);
            user.post(
                            "/api/user/password",
                            Map.of("currentPassword", Server.PASSWORD, "newPassword", "Other-Harbour-43"))
                    .expect(200);
            user.delete("/api/user", Map.of("confirmPassword", "Other-Harbour-43"))
                    .expect(204);
        } finally {
            loggers.forEach(name -> logging.setLogLevel(name, null));
        }

        assertThat(output.getAll()).contains("/api/user/password").doesNotContain(secrets);
    }

    @Test
    void norIsASeedOrARecoveryCode(CapturedOutput output) {
        List<String> loggers = List.of("dev.genkan", "org.springframework.web", "org.springframework.jdbc");
        Server server = Server.shared(Host.class, Storage.SQLITE);
        LoggingSystem logging = server.bean(LoggingSystem.class);
        loggers.forEach(name -> logging.setLogLevel(name, LogLevel.DEBUG));
        App app;
        try {
            Client user = server.newUser();
            app = App.setUp(server, user);
            App.give(App.halfway(server, user), app.recoveryCodes().get(0)).expect(200);
            App.halfway(server, user)
                    .form("/auth/second-step", "code", app.recoveryCodes().get(1))
                    .expect(303);
        } finally {
            loggers.forEach(name -> logging.setLogLevel(name, null));
        }

        assertThat(output.getAll())
                .contains("/api/user/totp")
                .doesNotContain(app.secret())
                .doesNotContain(app.recoveryCodes());
    }
}
