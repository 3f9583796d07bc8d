package dev.genkan.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.signedIn;
import static org.example.host.Visits.token;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.example.host.Events;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class SignOutTest {
    @OnBothDatabases
    void killsThatTokenAndNoOther(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        Client sameToken = user.copy();
        Client otherDevice = signedIn(server, user);

        List<SignedOut> events = server.bean(Events.class)
                .during(
                        SignedOut.class,
                        () -> user.post("/api/auth/logout", Map.of()).expect(200));

        assertThat(List.of(token(user), user.cookie("csrf_token"))).containsOnly("");
        assertSignedOut(sameToken);
        assertSignedIn(otherDevice);
        assertThat(events).extracting(SignedOut::everywhere).containsExactly(false);
    }

    @OnBothDatabases
    void everywhereEndsAllOfThatUsersSessions(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        Client otherDevice = signedIn(server, user);

        user.post("/api/auth/logout", Map.of("everywhere", true)).expect(200);

        assertSignedOut(otherDevice);
        assertSignedIn(signedIn(server, user));
        assertSignedIn(server.admin());
    }

    @Test
    void aSettingMakesEverySignOutEndAll() {
        try (Server server = Server.start(Host.class, List.of("genkan.session.sign-out-everywhere=true"))) {
            Client user = server.newUser();

            signedIn(server, user)
                    .send("POST", "/api/auth/logout", null, BodyPublishers.noBody())
                    .expect(200);

            assertSignedOut(user);
        }
    }

    @Test
    void thePageAsksFirstAndSaysOnceThatItIsDone() {
        Client user = Server.shared(Host.class, Storage.SQLITE).newUser().withoutCsrf();
        String csrf = user.get("/auth/signout")
                .expect(200)
                .html()
                .select("main [name=_csrf]")
                .val();
        assertSignedIn(user);

        assertThat(user.form("/auth/signout", "_csrf", csrf).expect(303).header("Location"))
                .isEqualTo("/login");

        assertSignedOut(user);
        assertThat(user.get("/login").text()).contains("You are signed out.");
        assertThat(user.get("/login").text()).doesNotContain("You are signed out.");
    }
}
