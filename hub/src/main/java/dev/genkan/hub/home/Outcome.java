package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.collection.Changed;
import dev.genkan.page.Page;
import java.util.Map;
import org.springframework.web.servlet.View;

/** What the page is told when a dialog has done its work: what to say, and the step that Undo would take back. */
final class Outcome {
    private Outcome() {}

    static View of(Page page, Changed<?> changed) {
        return page.fragment(page.template("home/outcome", Map.of("step", changed.step())));
    }

    /** Only this card needs to be drawn again. */
    static View ofCard(Page page, Changed<Card> changed) {
        return page.fragment(page.template("home/outcome", Map.of("step", changed.step(), "card", changed.value())));
    }

    /** More of this card is being fetched, so the page should look again. */
    static View ofIncomplete(Page page, Changed<Card> changed) {
        return page.fragment(page.template(
                "home/outcome",
                Map.of(
                        "step",
                        changed.step(),
                        "awaited",
                        Long.toString(changed.value().id()))));
    }
}
