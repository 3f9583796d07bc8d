package dev.genkan.hub.tag;

import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.tagId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.Map;

class TagsTest {

    @OnBothDatabases
    void aNameIsOneTagInAnyCase(Storage storage) {
        Client user = newUser(storage);
        user.post("/api/tags", Map.of("name", " Küche ")).expect(201);
        save(user, "a", "https://example.org/a", "KÜCHE", "other");

        user.post("/api/tags", Map.of("name", "küche")).expect(409);
        user.patch("/api/tags/" + tagId(user, "other"), Map.of("name", "küche")).expect(409);
        user.post("/api/tags", Map.of("name", " ")).expect(400);
        assertThat(user.get("/api/tags").items("name")).containsExactly("Küche", "other");
        assertThat(user.get("/api/tags").items("count")).containsExactly("1", "1");
    }

    @OnBothDatabases
    void renamingShowsOnCardsAndInSearch(Storage storage) {
        Client user = newUser(storage);
        String card = save(user, "a", "https://example.org/a", "before");

        user.patch("/api/tags/" + tagId(user, "before"), Map.of("name", "after"))
                .expect(200);

        assertThat(user.get("/api/cards/" + card).json().at("/tags/0").asString())
                .isEqualTo("after");
        assertThat(search(user, "after")).containsExactly("a");
        assertThat(search(user, "before")).isEmpty();
    }

    @OnBothDatabases
    void deletingKeepsTheCardsUnlessToldOtherwise(Storage storage) {
        Client user = newUser(storage);
        save(user, "a", "https://example.org/a", "one", "three");
        save(user, "b", "https://example.org/b", "two", "three");

        user.delete("/api/tags/" + tagId(user, "one")).expect(204);
        user.delete("/api/tags/" + tagId(user, "two") + "?withCards=true").expect(204);

        assertThat(names(user, "")).containsExactly("a");
        assertThat(user.get("/api/tags").items("name")).containsExactly("three");
        assertThat(user.get("/api/tags").items("count")).containsExactly("1");
    }
}
