package dev.genkan.hub.collection;

import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.account.Accounts;
import dev.genkan.hub.Hub;
import dev.genkan.hub.RandomChanges;
import dev.genkan.hub.card.CardDraft;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.card.CardType;
import dev.genkan.hub.tag.TagValues;
import dev.genkan.hub.tag.Tags;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;

class JournalTest {
    private static final List<String> TABLES = List.of(
            "hub_card", "hub_tag", "hub_card_tag", "hub_relation", "hub_appearance", "hub_count", "hub_card_text");

    @OnBothDatabases
    void eachUndoAndRedoGivesExactlyTheStateThatStoodThere(Storage storage) {
        Client user = newUser(storage);
        RandomChanges changes = new RandomChanges(user, 20_261_221);
        List<Object> states = new ArrayList<>(List.of(state(storage, user)));
        for (int round = 0; round < 150; round++) {
            changes.makeOne();
            Object state = state(storage, user);
            if (!state.equals(states.get(states.size() - 1))) {
                states.add(state);
            }
        }
        assertThat(states)
                .hasSizeGreaterThan(80)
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

        List<JsonNode> history = all(user, "/api/history");
        assertThat(history.stream()
                        .map(step -> step.get("label")
                                .asString()
                                .replaceAll("“.*?”|\\d+|s$", "")
                                .strip())
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(13);
        for (int back : List.of(40, 7, history.size() - 1, 0)) {
            user.post("/api/history/" + history.get(back).get("id").asString() + "/restore", Map.of())
                    .expect(204);
            assertThat(state(storage, user)).isEqualTo(states.get(history.size() - back));
        }
    }

    @OnBothDatabases
    void aNewColumnAndCardTypeAreUndoneWithNoOtherChange(Storage storage) {
        try (Server server = Server.start(WithMastodon.class, storage.fresh())) {
            Database database = server.bean(Database.class);
            database.update("ALTER TABLE hub_card ADD COLUMN mood TEXT NOT NULL DEFAULT ''");
            Client user = server.newUser();
            String id = user.post("/api/cards", Map.of("type", "mastodon", "identity", "@me"))
                    .expect(201)
                    .id();
            server.bean(CardEdits.class)
                    .update(
                            new Owner(user.id(), ""),
                            Long.parseLong(id),
                            CardDraft.of(Row.empty().set("mood", "calm"), null));

            user.delete("/api/cards/" + id).expect(204);

            server.restart();
            user.post("/api/undo", Map.of()).expect(200);

            assertThat(user.get("/api/cards?type=social").items("identity")).containsExactly("@me");
            assertThat(mood(server)).isEqualTo("calm");
            user.post("/api/undo", Map.of()).expect(200);
            assertThat(mood(server)).isEmpty();
            assertThat(user.get("/cards/new?type=mastodon").html().select("#identity, [name=qrImage]"))
                    .hasSize(2);
        }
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

        assertThat(user.post("/api/undo?step=" + step, Map.of()).expect(409).text())
                .contains("Another step comes first: Added “later”");
        assertThat(names(user, "")).containsExactly("later", "a.test");

        user.post("/api/undo", Map.of()).expect(200);
        user.form("/undo", "step", step).expect(200);
        assertThat(user.post("/api/undo?step=" + step, Map.of()).code()).isEqualTo("STEP_UNDONE");
    }

    @OnBothDatabases
    void oldStepsGoButNeverTheLast500(Storage storage) {
        Client user = newUser(storage);
        Journal journal = hub(storage).bean(Journal.class);
        Instant now = hub(storage).clock().instant();
        hub(storage)
                .bean(Database.class)
                .write(() -> IntStream.range(0, 503)
                        .forEach(n -> hub(storage)
                                .bean(Tags.class)
                                .create(new Owner(user.id(), "someone"), TagValues.named("tag " + n))));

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

    /** Not a component, so that no other test's hub finds it. */
    @Import(Hub.class)
    static class WithMastodon {
        @Bean
        CardType mastodon() {
            return CardType.account("mastodon", "#6364ff");
        }
    }

    private static String mood(Server server) {
        return server.bean(Database.class)
                .sql("SELECT mood FROM hub_card")
                .query(String.class)
                .single();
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
