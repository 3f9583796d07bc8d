package dev.genkan.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.signedIn;
import static org.example.host.Visits.staff;

import com.microsoft.playwright.Page;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void eachAdministratorSeesOnlyWhatTheyMayUse() {
        Client reader = staff(server, "users:read");

        Document dashboard = reader.get("/admin").expect(200).html();
        assertThat(dashboard.select(".sidenav a").eachAttr("href")).containsExactly("/admin", "/admin/users");
        assertThat(dashboard.select(".chart")).isEmpty();
        assertThat(reader.get("/admin/users/" + server.newUser().id())
                        .expect(200)
                        .html()
                        .select("main form"))
                .isEmpty();
        assertThat(reader.get("/admin/roles").header("Location")).startsWith("/unauthorized");
    }

    @OnBothDatabases
    void signUpsAndSignInsAreCountedByDay(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        long signUps = total(server, "signUps");
        long signIns = total(server, "signIns");

        signedIn(server, server.newUser());

        assertThat(List.of(total(server, "signUps") - signUps, total(server, "signIns") - signIns))
                .containsExactly(1L, 2L);
        assertThat(server.admin().get("/api/admin/analytics.csv?days=7").text().lines())
                .hasSize(8);
        assertThat(server.admin().get("/admin").html().select(".chart rect")).hasSize(60);
    }

    @Test
    void theNameAndLogoShowOnEveryPage() {
        server.admin()
                .patch("/api/admin/settings", Map.of("siteName", "A <b> site"))
                .expect(200);
        server.admin()
                .upload("/api/admin/settings/logo", "logo.png", Pictures.png(8, 8))
                .expect(201);
        try {
            Document page = server.guest().get("/login").html();

            assertThat(page.select(".brand").text()).isEqualTo("A <b> site");
            assertThat(server.guest()
                            .get(page.select(".brand img").attr("src"))
                            .expect(200)
                            .bytes())
                    .isEqualTo(Pictures.png(8, 8));
        } finally {
            server.admin().patch("/api/admin/settings", Map.of("siteName", "Genkan"));
            server.admin().delete("/api/admin/settings/logo");
        }
    }

    @Test
    void everyPageIsAccessible() {
        String user = "/admin/users/" + server.newUser().id();
        server.admin()
                .post("/api/admin/invitations", Map.of("email", "invited@example.org"))
                .expect(201);
        Page page = Chromium.open(server.admin(), 1200, 900);

        for (String path : List.of(
                "/admin",
                "/admin/users?limit=5",
                user,
                "/admin/new-user",
                "/admin/invitations",
                "/admin/audit?limit=8",
                "/admin/settings",
                "/plans",
                "/auth/signout")) {
            assertThat(page.navigate(path).status()).isEqualTo(200);
            Chromium.look(
                    page,
                    "page"
                            + path.replace(user, "/user")
                                    .replaceFirst("\\?.*", "")
                                    .replace('/', '-'));
        }
        assertThat(Chromium.problems(page)).isEmpty();
    }

    private static long total(Server server, String series) {
        return server.admin()
                .get("/api/admin/analytics")
                .json()
                .get(series)
                .valueStream()
                .mapToLong(day -> day.get("count").asLong())
                .sum();
    }
}
