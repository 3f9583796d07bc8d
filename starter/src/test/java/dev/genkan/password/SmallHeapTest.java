package dev.genkan.password;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Together;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.example.host.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real scrypt takes half of this server's heap. Its rate limits are off, so nothing else thins the crowd. */
class SmallHeapTest {
    private static final int CROWD = 50;
    private static final String READY = "Ready at ";

    private Process server;
    private Path errors;

    /** The server's process. It ends when its input does, so it cannot outlive the test. */
    static final class Child {
        public static void main(String[] arguments) throws IOException {
            try (Server server = Server.start(Host.class, List.of("genkan.password.scrypt-cost=131072"))) {
                server.admin();
                System.out.println(READY + server.url(""));
                // The test reads no further, and a full pipe would stop the server.
                System.setOut(System.err);
                System.in.read();
            }
        }
    }

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        errors = folder.resolve("errors.log");
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        // What a small machine gets, and the harder case: it keeps a third of the heap for new objects.
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+DisplayVMOutputToStderr",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName())
                .redirectError(errors.toFile())
                .start();
    }

    @AfterEach
    void stop() throws IOException, InterruptedException {
        server.getOutputStream().close();
        if (!server.waitFor(30, TimeUnit.SECONDS)) {
            server.destroyForcibly();
        }
        assertThat(Files.readString(errors)).doesNotContain("OutOfMemoryError");
        assertThat(server.waitFor()).as(Files.readString(errors)).isZero();
    }

    @Test
    void aCrowdIsServedOrTurnedAwayWhileASignedInUserGoesOn() throws InterruptedException {
        String address = address();
        Client user = Client.at(address);
        signIn(user, "root", Server.PASSWORD).expect(200);
        CountDownLatch unanswered = new CountDownLatch(CROWD);

        CompletableFuture<List<Answer>> crowd = CompletableFuture.supplyAsync(() -> Together.run(CROWD, index -> {
            Answer answer = signIn(Client.at(address), "root", Server.PASSWORD);
            unanswered.countDown();
            return answer;
        }));
        int servedMeanwhile = 0;
        while (!unanswered.await(100, TimeUnit.MILLISECONDS) && !crowd.isDone()) {
            boolean crowdHasArrived = unanswered.getCount() < CROWD;
            user.get("/inner").expect(200);
            user.post("/api/echo", Map.of()).expect(200);
            // A page from memory proves little: this route needs a connection to the database.
            user.get("/api/health").expect(200);
            if (crowdHasArrived && unanswered.getCount() > 0) {
                servedMeanwhile++;
            }
        }

        assertThat(crowd.join())
                .extracting(Answer::status)
                .isSubsetOf(200, 429, 503)
                .contains(200);
        assertThat(crowd.join())
                .filteredOn(answer -> answer.status() != 200)
                .allSatisfy(answer -> assertThat(answer.header("Retry-After")).isNotEmpty());
        assertThat(servedMeanwhile).isPositive();
        signIn(Client.at(address), "root", Server.PASSWORD).expect(200);
    }

    private String address() {
        return server.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith(READY))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The server did not start"))
                .substring(READY.length());
    }
}
