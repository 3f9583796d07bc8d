package dev.genkan.hub;

import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two hubs on one PostgreSQL, and a visitor who meets each in turn. */
class TwoHubsTest {
    private static Server first;
    private static Server second;

    @BeforeAll
    static void start() {
        List<String> settings = new ArrayList<>(Storage.POSTGRESQL.fresh());
        settings.addAll(List.of("genkan.rate-limit.enabled=true", "genkan.rate-limit.presets.api=1000"));
        first = Server.start(Hub.class, settings);
        first.admin();
        second = Server.start(Hub.class, settings);
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
    }

    @Test
    void whatOneHubDidTheOtherUndoes() {
        Client here = first.newUser();
        Client there = second.visitedBy(here);
        String picture = picture(here, 3);
        String id = note(here, "first name", "![](" + picture + ")");
        there.patch("/api/cards/" + id, Map.of("name", "second name")).expect(200);
        here.delete("/api/cards/" + id).expect(204);

        there.post("/api/undo", Map.of()).expect(200);
        assertThat(search(here, "second")).containsExactly("second name");
        here.post("/api/undo", Map.of()).expect(200);
        assertThat(names(there, "")).containsExactly("first name");
        there.post("/api/redo", Map.of()).expect(200);

        assertThat(names(here, "")).containsExactly("second name");
        assertThat(there.get(picture).bytes()).isEqualTo(Pictures.png(3, 3));
    }

    @Test
    void aStepIsUndoneOnceThoughBothAreAsked() {
        Client here = first.newUser();
        save(here, "stays", "https://a.test/");
        save(here, "goes", "https://b.test/");
        String undo = "/api/undo?step=" + here.get("/api/history").items("id").get(0);

        assertThat(Together.run(
                        6, n -> node(n).visitedBy(here).post(undo, Map.of()).status()))
                .containsOnly(200, 409)
                .containsOnlyOnce(200);
        assertThat(names(here, "")).containsExactly("stays");
    }

    @Test
    void importsAreCountedTogether() {
        Client user = first.newUser();

        assertThat(IntStream.range(0, 5)
                        .map(n -> upload(node(n).visitedBy(user), "", links(1, ""))
                                .status()))
                .containsExactly(200, 200, 200, 429, 429);
    }

    @Test
    void aJobRunsOnceInEachPause() {
        AtomicInteger runs = new AtomicInteger();
        Stream.of(first, second)
                .forEach(hub -> hub.bean(Chores.class).every(Duration.ofHours(1), "count", runs::incrementAndGet));

        for (int hour = 1; hour <= 2; hour++) {
            Together.run(4, n -> {
                node(n).bean(Chores.class).runDue();
                return n;
            });
            int expected = hour;
            await().untilAsserted(() -> assertThat(runs).hasValue(expected));
            first.bean(Database.class)
                    .update(
                            "UPDATE genkan_chore SET began_at = began_at - ?",
                            Duration.ofHours(1).toMillis());
        }
    }

    private static Server node(int turn) {
        return turn % 2 == 0 ? first : second;
    }
}
