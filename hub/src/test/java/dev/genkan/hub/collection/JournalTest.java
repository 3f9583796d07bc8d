package dev.genkan.hub.collection;

import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.upload;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.account.Accounts;
import dev.genkan.hub.tag.Tags;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JournalTest {
    private static final List<String> TABLES =
            List.of("hub_card", "hub_tag", "hub_card_tag", "hub_count", "hub_card_text");

    @OnBothDatabases
    void eachUndoAndRedoGivesExactlyTheStateThatStoodThere(Storage storage) {
        Client user = newUser(storage);
        Random random = new Random(20_261_221);
        List<Object> states = new ArrayList<>(List.of(state(storage, user)));
        for (int round = 0; round < 60; round++) {
            changeSomething(user, random);
            Object state = state(storage, user);
            if (!state.equals(states.get(states.size() - 1))) {
                states.add(state);
            }
        }
        assertThat(states)
                .hasSizeGreaterThan(30)
                .hasSize(all(user, "/api/history").size() + 1);

        for (int step = states.size() - 2; step >= 0; step--) {
            user.post("/api/undo", Map.of()).expect(200);
            assertThat(state(storage, user)).isEqualTo(states.get(step));
        }
        user.post("/api/undo", Map.of()).expect(409);
        for (int step = 1; step < states.size(); step++) {
            user.post("/api/redo", Map.of()).expect(200);
            assertThat(state(storage, user)).isEqualTo(states.get(step));
        }
        user.post("/api/redo", Map.of()).expect(409);
    }

    @OnBothDatabases
    void aNewStepEndsRedo(Storage storage) {
        Client user = newUser(storage);
        save(user, "a", "https://example.org/a");
        assertThat(user.post("/api/undo", Map.of()).json().get("label").asString())
                .isEqualTo("Added “a”");

        save(user, "b", "https://example.org/b");

        user.post("/api/redo", Map.of()).expect(409);
        assertThat(user.get("/api/history").items("label")).containsExactly("Added “b”");
    }

    @Test
    void aToastUndoesOnlyItsOwnStep() {
        Client user = newUser(Storage.SQLITE);
        String step = user.form("/cards", "url", "https://a.test/")
                .html()
                .select("output")
                .attr("data-step");
        save(user, "later", "https://b.test/");

        user.form("/undo", "step", step).expect(409);

        assertThat(names(user, "")).containsExactly("later", "a.test");
    }

    @OnBothDatabases
    void oldStepsGoButNeverTheLast500(Storage storage) {
        Client user = newUser(storage);
        Journal journal = hub(storage).bean(Journal.class);
        Instant now = hub(storage).clock().instant();
        hub(storage)
                .bean(Database.class)
                .write(() -> IntStream.range(0, 503)
                        .forEach(n ->
                                hub(storage).bean(Tags.class).create(new Owner(user.id(), "someone"), "tag " + n)));

        journal.prune(now.plus(Duration.ofDays(29)));
        assertThat(all(user, "/api/history")).hasSize(503);
        journal.prune(now.plus(Duration.ofDays(31)));
        assertThat(all(user, "/api/history")).hasSize(500);
    }

    @OnBothDatabases
    void deletingAnAccountRemovesItsCollectionAndHistory(Storage storage) {
        Client user = newUser(storage);
        Object empty = state(storage, user);
        save(user, "a", "https://example.org/a", "t");

        hub(storage).bean(Accounts.class).delete(user.id());

        assertThat(state(storage, user)).isEqualTo(empty);
        assertThat(rows(storage, user, "hub_step")).isEmpty();
    }

    private static void changeSomething(Client user, Random random) {
        List<String> cards = user.get("/api/cards").items("id");
        List<String> tags = user.get("/api/tags").items("id");
        String card = "/api/cards/" + (cards.isEmpty() ? "0" : cards.get(random.nextInt(cards.size())));
        String tag = "/api/tags/" + (tags.isEmpty() ? "0" : tags.get(random.nextInt(tags.size())));
        List<String> someTags =
                random.ints(random.nextInt(4), 0, 6).mapToObj(n -> "tag " + n).toList();
        String mode = List.of("incremental", "overwrite", "clean").get(random.nextInt(3));
        Answer answer = switch (random.nextInt(8)) {
            case 0, 1 ->
                user.post("/api/cards", Map.of("url", "https://example.org/" + random.nextInt(30), "tags", someTags));
            case 2 -> user.patch(card, Map.of("name", "名 " + random.nextInt(), "pinned", random.nextBoolean()));
            case 3 -> user.patch(card, Map.of("tags", someTags));
            case 4 -> user.delete(card);
            case 5 -> user.patch(tag, Map.of("name", "Tag " + random.nextInt(9)));
            case 6 -> user.delete(tag + "?withCards=" + random.nextBoolean());
            default ->
                upload(
                        user,
                        "mode=" + mode,
                        links(1 + random.nextInt(9), "TAGS=\"" + String.join(",", someTags) + "\""));
        };
        assertThat(answer.status()).isIn(200, 201, 204, 404, 409);
    }

    private static Object state(Storage storage, Client user) {
        return TABLES.stream().map(table -> rows(storage, user, table)).toList();
    }

    private static List<?> rows(Storage storage, Client user, String table) {
        return hub(storage)
                .bean(Database.class)
                .sql("SELECT * FROM " + table + " WHERE owner_id = ? ORDER BY 1, 2")
                .param(user.id())
                .query()
                .listOfRows();
    }
}
