package dev.genkan.hub.search;

import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;

class SearchTest {
    private static final String GARDEN = "家庭菜园入门指南";
    private static final String CURRY = "週末のカレー作り";

    @OnBothDatabases
    void findsAnyPartInAnyScriptWithoutCaseAccentsOrWidth(Storage storage) {
        Client user = newUser(storage);
        List<String> titles = List.of("Погода", "Éclair recipe", GARDEN, CURRY, "Straße 100% Łódź", "كِتَاب", "서울 지도");
        titles.forEach(title -> save(user, title, "https://a.test/" + titles.indexOf(title)));

        Map.ofEntries(
                        Map.entry("погода", "Погода"),
                        Map.entry("éclair", "Éclair recipe"),
                        Map.entry("eclair", "Éclair recipe"),
                        Map.entry("ＣＬＡＩ", "Éclair recipe"),
                        Map.entry("菜园", GARDEN),
                        Map.entry("园", GARDEN),
                        Map.entry("カレー", CURRY),
                        Map.entry("ｶﾚｰ", CURRY),
                        Map.entry("strasse lodz", "Straße 100% Łódź"),
                        Map.entry("%", "Straße 100% Łódź"),
                        Map.entry("كتاب", "كِتَاب"),
                        Map.entry("지도", "서울 지도"))
                .forEach((words, title) ->
                        assertThat(search(user, words)).as(words).containsExactly(title));
        for (String words : List.of("园菜", "ガレー", "_", "ec_air", "' OR 1=1", "a\"b\"c* NEAR(", "\\")) {
            assertThat(search(user, words)).as(words).isEmpty();
        }
    }

    @OnBothDatabases
    void coversEveryFieldWithPhrasesAndTags(Storage storage) {
        Client user = newUser(storage);
        String soup = save(user, "Soup", "https://kitchen.test/K%C3%BCrbis", "slow cooking");
        save(user, "Slow trains", "https://rail.test/", "travel");
        user.patch("/api/cards/" + soup, Map.of("description", "warm and thick", "content", "ask about nutmeg"))
                .expect(200);

        for (String words : List.of(
                "kitchen",
                "kürbis",
                "https://kitchen.test/K%C3%BC",
                "thick warm",
                "\"warm and\"",
                "nutmeg",
                "cooking soup",
                "#\"Slow Cooking\"")) {
            assertThat(search(user, words)).as(words).containsExactly("Soup");
        }
        assertThat(search(user, "slow")).containsExactly("Slow trains", "Soup");
        assertThat(search(user, "slow #travel")).containsExactly("Slow trains");
        assertThat(search(user, "\"thick warm\"")).isEmpty();
        assertThat(search(user, "so\0up")).isEmpty();
    }

    @OnBothDatabases
    void followsEditsAndDeletions(Storage storage) {
        Client user = newUser(storage);
        String card = "/api/cards/" + save(user, "Before", "https://a.test/");

        user.patch(card, Map.of("name", "After")).expect(200);
        assertThat(search(user, "before")).isEmpty();
        assertThat(search(user, "after")).containsExactly("After");
        user.delete(card).expect(204);
        assertThat(search(user, "after")).isEmpty();
    }
}
