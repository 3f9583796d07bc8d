package dev.genkan.hub;

import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.total;
import static dev.genkan.hub.Visits.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.genkan.failure.Failures;
import dev.genkan.hub.collection.Steps;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.multipart.MultipartException;

/** Long writes, a full disk and a shutdown. The runs in benchmarks/ do the same to a real process. */
class UnderStrainTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Void> release = new CompletableFuture<>();

    @AfterEach
    void stop() {
        release.complete(null);
        threads.shutdown();
    }

    @OnBothDatabases
    void tenUsersWriteAllThroughALargeImport(Storage storage) throws ExecutionException, InterruptedException {
        Client importer = newUser(storage);
        List<Client> users = Stream.generate(() -> newUser(storage)).limit(10).toList();
        Future<Answer> importing = threads.submit(() -> upload(importer, "", links(5_000, "TAGS=\"a\"")));
        await().pollInterval(Duration.ofMillis(5)).until(() -> requestsIn("Intake") > 0);

        Together.run(
                users.size(),
                n -> IntStream.range(0, 3)
                        .mapToObj(card -> save(users.get(n), "meanwhile", "https://example.org/" + card, "b"))
                        .toList());

        importing.get().expect(200);

        assertThat(users).allMatch(user -> total(user) == 3);
        assertThat(total(importer)).isEqualTo(5_000);
    }

    @OnBothDatabases
    void writersWhoWaitLeaveTheConnectionsToOthers(Storage storage) {
        Server server = hub(storage);
        Client user = server.newUser();
        holdUp(server, user);
        List<Future<String>> waiting = IntStream.range(0, 15)
                .mapToObj(n -> threads.submit(() -> save(user, "waits", "https://example.org/" + n)))
                .toList();
        await().until(() -> requestsIn("CardEdits") == waiting.size());

        assertThat(total(user)).isZero();

        release.complete(null);
        assertThat(waiting).allSatisfy(Future::get);
        assertThat(total(user)).isEqualTo(waiting.size());
    }

    @Test
    void aShutdownTakesNoNewRequestAndFinishesTheOldOnes() throws ExecutionException, InterruptedException {
        try (Server server = Server.start(Hub.class, List.of("server.shutdown=graceful"))) {
            Client user = server.newUser();
            holdUp(server, user);
            Future<String> saving = threads.submit(() -> save(user, "last", "https://example.org/"));
            await().until(() -> requestsIn("CardEdits") == 1);

            Future<?> closing = threads.submit(server::close);
            await().untilAsserted(() -> assertThatThrownBy(() ->
                            new Socket("127.0.0.1", URI.create(server.url("")).getPort()).close())
                    .isInstanceOf(ConnectException.class));
            assertThat(closing).isNotDone();
            release.complete(null);

            closing.get();
            assertThat(saving.get()).isNotEmpty();
        }
    }

    @Test
    void aFullDatabaseIsA503AndLeavesNothingBehind(@TempDir Path folder) {
        try (Server small = Server.start(
                Hub.class,
                List.of("genkan.database-url=jdbc:sqlite:" + folder.resolve("small.sqlite") + "?max_page_count=400"))) {
            Client user = small.newUser();

            assertThat(upload(user, "", links(10_000, "")).expect(503).code()).isEqualTo("STORAGE_UNAVAILABLE");

            assertThat(total(user)).isZero();
            save(user, "fits", "https://example.org/");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void soIsAFullFolderOfTemporaryFiles() {
        Throwable full = catchThrowable(() -> Files.write(Path.of("/dev/full"), new byte[1]));

        assertThat(Stream.of(full, new MultipartException("unreadable", full))
                        .map(hub(Storage.SQLITE).bean(Failures.class)::explain))
                .allMatch(refusal ->
                        refusal.status().value() == 503 && refusal.code().equals("STORAGE_UNAVAILABLE"));
    }

    /** Keeps the user's collection busy, as an import does, until the release. */
    private void holdUp(Server server, Client user) {
        CompletableFuture<Void> held = new CompletableFuture<>();
        threads.execute(() -> server.bean(Steps.class).whileStill(user.id(), () -> {
            held.complete(null);
            release.join();
        }));
        held.join();
    }

    private static long requestsIn(String className) {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack ->
                        Stream.of(stack).anyMatch(frame -> frame.getClassName().endsWith("." + className)))
                .count();
    }
}
