package dev.genkan.hub.note;

import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.note;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Storage;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    private final Client user = newUser(Storage.SQLITE);

    @Test
    void ticksTheBoxThatIsShownAndNoLookAlike() {
        String text = "```\n- [ ] code\n```\n[ ] prose 🍜\n\n1. [ ] one\n   - [X] two\n\n> * [ ] three";

        assertThat(preview(text).select("input")).hasSize(3);
        assertThat(Markdown.tick(text, 0, true)).isEqualTo(text.replace("[ ] one", "[x] one"));
        assertThat(Markdown.tick(text, 1, false)).isEqualTo(text.replace("[X] two", "[ ] two"));
        assertThat(Markdown.tick(text, 2, true)).isEqualTo(text.replace("[ ] three", "[x] three"));
    }

    @Test
    void rendersTablesFilesAndCardsButLoadsNothingFromElsewhere() {
        Document html = preview(
                "| a |\n| - |\n| b |\n\n![own](/api/assets/1/file) ![far](https://far.test/p.png) [card](/cards/7)");

        assertThat(html.select("td").text()).isEqualTo("b");
        assertThat(html.select("img").eachAttr("src")).containsExactly("/api/assets/1/file");
        assertThat(html.select("a").eachAttr("href")).containsExactly("https://far.test/p.png", "/cards/7");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "*a ", "- ", "[", "!["})
    void endlessNestingStillShows(String opening) {
        String id = note(user, "deep", opening.repeat(8_000) + "end" + " a*".repeat(8_000));

        assertThat(user.with("HX-Request", "true")
                        .get("/cards/" + id)
                        .expect(200)
                        .text())
                .contains("end");
        user.get("/").expect(200);
    }

    private Document preview(String markdown) {
        return user.form("/cards/preview", "content", markdown).expect(200).html();
    }
}
