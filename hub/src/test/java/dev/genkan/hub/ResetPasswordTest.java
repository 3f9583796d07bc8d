package dev.genkan.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.genkan.account.AccountRescued;
import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.event.EventListener;
import picocli.CommandLine;

class ResetPasswordTest {
    private static final List<String> INSTALLATION = Storage.SQLITE.fresh();
    private static final List<AccountRescued> RESCUES = new CopyOnWriteArrayList<>();

    private static Server server;

    record Run(int status, String output) {}

    static final class Rescues {
        @EventListener
        void hear(AccountRescued event) {
            RESCUES.add(event);
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(Hub.class, INSTALLATION);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aRunningServerTakesTheNewPasswordAndDropsItsCachedSessions() {
        Client admin = server.admin();
        admin.get("/api/auth/session").expect(200);
        RESCUES.clear();

        Run run = run(INSTALLATION.get(0), "", "ROOT");

        assertThat(run.status()).as(run.output()).isZero();
        signIn("root", run.output().replaceFirst("(?s).*password of root: (\\S+).*", "$1"))
                .expect(200);
        signIn("root", Server.PASSWORD).expect(401);
        await().until(() -> admin.get("/api/auth/session").status() == 401);
        assertThat(RESCUES).isEmpty();
    }

    @Test
    void itEnablesTheAccountAndHasSecondFactorsRemovedIfAsked() {
        Client user = server.newUser();
        server.bean(Accounts.class).disable(user.id());

        Run run = run(INSTALLATION.get(0), "Typed-Lantern-77\n", user.email(), "--ask", "--remove-second-factors");

        assertThat(run.status()).as(run.output()).isZero();
        assertThat(run.output()).doesNotContain("Typed-Lantern-77");
        signIn(user.username(), "Typed-Lantern-77").expect(200);
        assertThat(RESCUES).map(event -> event.account().id()).contains(user.id());
    }

    @Test
    void aWeakPasswordOrAnUnknownUserChangesNothing() {
        Client user = server.newUser();

        Run weak = run(INSTALLATION.get(0), "weak\n", user.username(), "--ask");
        Run unknown = run(INSTALLATION.get(0), "", "nobody");

        assertThat(weak.status()).isEqualTo(2);
        assertThat(weak.output()).contains("at least 8 characters");
        assertThat(unknown.status()).isOne();
        assertThat(unknown.output()).contains("no account 'nobody'");
        signIn(user.username(), Server.PASSWORD).expect(200);
    }

    @Test
    void theWrongFolderGetsNoNewInstallation(@TempDir Path folder) {
        Run run = run("genkan.data-dir=" + folder, "", "root");

        assertThat(run.status()).isOne();
        assertThat(run.output()).contains("There is no database");
        assertThat(folder).isEmptyDirectory();
    }

    /** With the running server's port among its settings, which it must not try to open. */
    private static Run run(String dataDir, String input, String... arguments) {
        List<String> all = new ArrayList<>(List.of("--" + dataDir, "reset-password"));
        all.addAll(List.of(arguments));
        all.addAll(List.of(
                "--genkan.database-url=",
                "--genkan.secret=",
                "--genkan.password.scrypt-cost=16",
                "--server.port=" + URI.create(server.url("/")).getPort(),
                "--spring.main.sources=" + Rescues.class.getName()));
        InputStream in = System.in;
        PrintStream out = System.out;
        PrintStream err = System.err;
        var output = new ByteArrayOutputStream();
        try (var capture = new PrintStream(output, true, UTF_8)) {
            System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
            System.setOut(capture);
            System.setErr(capture);
            return new Run(new CommandLine(new Serve()).execute(all.toArray(String[]::new)), output.toString(UTF_8));
        } finally {
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
        }
    }

    private static Answer signIn(String login, String password) {
        return server.guest().post("/api/auth/login", Map.of("login", login, "password", password));
    }
}
