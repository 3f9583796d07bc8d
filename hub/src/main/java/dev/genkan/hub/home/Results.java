package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardFilter;
import dev.genkan.hub.tag.Tag;
import dev.genkan.page.Page;
import dev.genkan.site.LocalPaths;
import dev.genkan.validation.Normalise;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cards that the page shows for a filter.
 *
 * @param tag the tag of the filter, if it has one that exists
 * @param offset how many cards come before these
 */
public record Results(CardFilter filter, @Nullable Tag tag, List<Card> cards, long offset, long total) {

    public boolean hasMore() {
        return offset + cards.size() < total;
    }

    /** The query that names this filter, from the question mark on; empty for all cards. */
    public String query() {
        String query = LocalPaths.withParameter("", "tag", tag == null ? "" : Long.toString(tag.id()));
        query = LocalPaths.withParameter(query, "type", Normalise.exact(filter.type()));
        query = LocalPaths.withParameter(query, "status", Normalise.exact(filter.status()));
        return LocalPaths.withParameter(query, "q", filter.q());
    }

    /** Which entry of the side bar this is: {@code tag}, or a virtual one. */
    public String view() {
        if (tag != null) {
            return "tag";
        }
        return Stream.of(filter.status(), filter.type())
                .filter(view -> view != null && view.matches("dead|note|social"))
                .findFirst()
                .orElse("all");
    }

    public String title(Page page) {
        return tag != null ? tag.name() : page.text("home." + view());
    }
}
