package dev.genkan.hub.card;

import static dev.genkan.hub.Visits.links;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.tagId;
import static dev.genkan.hub.Visits.upload;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderTest {
    @OnBothDatabases
    void randomMovesGiveTheOrderOfAListMovedTheSameWay(Storage storage) {
        Client user = newUser(storage);
        upload(user, "", links(24, "TAGS=\"t\"")).expect(200);
        String tag = tagId(user, "t");
        List<String> imported = user.get("/api/cards").items("id");
        List<String> inTag = new ArrayList<>(imported);
        Random random = new Random(6);

        for (int round = 0; round < 90; round++) {
            String moved = inTag.remove(random.nextInt(inTag.size()));
            // Mostly into one gap, until it has no room left.
            int place = round % 9 == 0 ? random.nextInt(inTag.size() + 1) : 1;
            Map<String, Object> move = new HashMap<>(Map.of("tag", tag));
            move.put("before", place == inTag.size() ? null : inTag.get(place));
            inTag.add(place, moved);
            user.post("/api/cards/" + moved + "/move", move).expect(200);

            assertThat(user.get("/api/cards?tag=" + tag).items("id")).isEqualTo(inTag);
        }
        assertThat(user.get("/api/cards").items("id")).isEqualTo(imported);
    }

    @OnBothDatabases
    void aGapThatIsUsedUpIsWidened(Storage storage) {
        Client user = newUser(storage);
        upload(user, "", links(40, "")).expect(200);
        List<String> order = new ArrayList<>(user.get("/api/cards").items("id"));

        for (int round = 0; round < 60; round++) {
            order.add(1, order.remove(order.size() - 1));
            user.post("/api/cards/" + order.get(1) + "/move", Map.of("after", order.get(0)))
                    .expect(200);
        }

        assertThat(user.get("/api/cards").items("id")).isEqualTo(order);
    }

    @OnBothDatabases
    void pinnedCardsLeadATagAcrossPages(Storage storage) {
        Client user = newUser(storage);
        upload(user, "", links(5, "TAGS=\"t\"")).expect(200);
        List<String> ids = user.get("/api/cards").items("id");
        List.of(4, 2, 3)
                .forEach(index -> user.patch("/api/cards/" + ids.get(index), Map.of("pinned", true))
                        .expect(200));

        assertThat(Stream.of(1, 2, 3)
                        .flatMap(
                                page -> user
                                        .get("/api/cards?limit=2&page=" + page + "&tag=" + tagId(user, "t"))
                                        .items("name")
                                        .stream()))
                .containsExactly("Link 2", "Link 3", "Link 4", "Link 0", "Link 1");
    }

    @Test
    void aMoveThatChangesNothingIsNoStepAndAnotherUsersCardIsNoPlace() {
        Client user = newUser(Storage.SQLITE);
        String last = save(user, "a", "https://a.test/");
        String first = save(user, "b", "https://b.test/");

        user.post("/api/cards/" + first + "/move", Map.of("before", last)).expect(200);
        user.post(
                        "/api/cards/" + first + "/move",
                        Map.of("before", save(newUser(Storage.SQLITE), "c", "https://c.test/")))
                .expect(404);

        assertThat(user.get("/api/history").items("id")).hasSize(2);
    }

    @Test
    void manyCardsMoveBetweenTagsAsOneStepOrNotAtAll() {
        Client user = newUser(Storage.SQLITE);
        List<String> ids =
                List.of(save(user, "a", "https://a.test/", "inbox", "x"), save(user, "b", "https://b.test/", "inbox"));
        user.post("/api/cards/bulk", Map.of("ids", List.of(ids.get(0), "0"), "action", "delete"))
                .expect(404);

        user.post("/api/cards/bulk", Map.of("ids", ids, "action", "move", "from", tagId(user, "inbox"), "tags", "done"))
                .expect(200);

        assertThat(user.get("/api/cards").items("tags")).containsExactly("[\"done\"]", "[\"x\",\"done\"]");
        assertThat(user.post("/api/undo", Map.of()).text()).contains("Moved 2 cards");
    }
}
