package dev.genkan.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.example.host.Host;
import org.example.host.Visits;
import org.junit.jupiter.api.Test;

class AuditLogTest {

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @OnBothDatabases
    void keepsTheRealCauseThatTheVisitorIsNotTold(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        assertThat(Visits.signIn(server.guest(), user.username(), "Not-The-Password-1")
                        .code())
                .isEqualTo("GENERIC_ERROR");
        user.get("/api/reports").expect(403);
        user.post("/api/auth/logout", Map.of()).expect(200);

        Answer log =
                server.admin().get("/api/admin/audit?search=" + user.username().toUpperCase(Locale.ROOT));

        assertThat(log.items("action"))
                .containsExactly("signedOut", "requestRefused", "signInRefused", "signedIn", "account.created");
        assertThat(log.items("detail")).contains("INVALID_PASSWORD", "FORBIDDEN");
        assertThat(log.text()).doesNotContain("Not-The-Password");
        assertThat(server.admin().get("/api/admin/audit?kind=refusal").items("kind"))
                .containsOnly("refusal");
        assertThat(server.admin().get("/api/admin/audit?to=2020-01-01").items("id"))
                .isEmpty();
        assertThat(Visits.errors(server.admin().get("/api/admin/audit?from=yesterday"), "from"))
                .hasSize(1);
    }

    @Test
    void aFloodOfRefusalsLeavesOnlyAFewEntries() {
        Client user = server.newUser();
        IntStream.range(0, 30).forEach(n -> user.get("/api/reports").expect(403));

        assertThat(server.admin()
                        .get("/api/admin/audit?kind=refusal&search=" + user.username())
                        .items("id"))
                .hasSize(10);
    }

    @Test
    void theExportIsWholeAndRunsNoFormula() {
        server.bean(Database.class)
                .write(() -> IntStream.range(0, 1_100)
                        .forEach(n -> server.bean(AuditLog.class).admin("test.export", "=1+" + n, "a,\"b\"")));

        List<String> lines = server.admin()
                .get("/api/admin/audit.csv?search=test.export")
                .expect(200)
                .text()
                .lines()
                .toList();

        assertThat(lines).hasSize(1_101);
        assertThat(lines.get(1)).contains(",'=1+1099,\"a,\"\"b\"\"\"");
    }

    @OnBothDatabases
    void shorterRetentionNeedsThePasswordAndDropsWhatIsOlder(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        server.bean(AuditLog.class).admin("test.aged", "old", "");
        server.bean(AuditLog.class).admin("test.aged", "young", "");
        server.bean(Database.class)
                .update(
                        "UPDATE genkan_audit SET created_at = created_at - ? WHERE target = 'old'",
                        Duration.ofDays(31).toMillis());
        server.admin()
                .put("/api/admin/settings/audit", Map.of("retentionDays", 30))
                .expect(403);
        assertThat(server.admin().get("/api/admin/audit?search=test.aged").items("target"))
                .hasSize(2);

        server.admin()
                .form("/admin/audit", "retentionDays", "30", "confirmPassword", Server.PASSWORD)
                .expect(303);

        assertThat(server.admin()
                        .get("/admin/audit?search=test.aged")
                        .html()
                        .select("tbody tr")
                        .eachText())
                .singleElement()
                .asString()
                .contains("young");
    }

    @Test
    void aReadTokensWriteIsNotedWithItsOwnerAndAddress() {
        Client user = server.newUser();

        Visits.program(server, user, "read").post("/api/echo", Map.of()).expect(403);

        assertThat(server.admin()
                        .get("/api/admin/audit?kind=refusal&search=" + user.username())
                        .items("address"))
                .containsExactly("127.0.0.1");
    }
}
