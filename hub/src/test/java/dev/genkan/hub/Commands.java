package dev.genkan.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs the hub's commands as a terminal would, on an installation that a test has made. */
final class Commands {
    record Run(int status, String output) {
        Run succeeds() {
            assertThat(status).as(output).isZero();
            return this;
        }

        void isRefused(String why) {
            assertThat(status).as(output).isOne();
            assertThat(output).contains(why);
        }
    }

    private Commands() {}

    static Run run(List<String> installation, Object... arguments) {
        // A developer's own DATABASE_URL must never be what a test writes to.
        Map<String, String> settings = new HashMap<>(Map.of("genkan.database-url", "", "genkan.secret", ""));
        installation.stream().map(setting -> setting.split("=", 2)).forEach(parts -> settings.put(parts[0], parts[1]));
        List<String> all =
                new ArrayList<>(Stream.of(arguments).map(String::valueOf).toList());
        settings.forEach((name, value) -> all.add("--" + name + "=" + value));
        PrintStream out = System.out;
        PrintStream err = System.err;
        var output = new ByteArrayOutputStream();
        try (var capture = new PrintStream(output, true, UTF_8)) {
            System.setOut(capture);
            System.setErr(capture);
            return new Run(new CommandLine(new Serve()).execute(all.toArray(String[]::new)), output.toString(UTF_8));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    static Path dataFolder(List<String> installation) {
        return Path.of(installation.get(0).substring("genkan.data-dir=".length()));
    }

    static String databaseUrl(List<String> installation) {
        return installation.size() == 1
                ? "jdbc:sqlite:" + dataFolder(installation).resolve("genkan.sqlite")
                : installation.get(1).substring("genkan.database-url=".length());
    }

    static Client signIn(Server server, String login, String password) {
        Client client = server.guest();
        client.post("/api/auth/login", Map.of("login", login, "password", password))
                .expect(200);
        return client;
    }
}
