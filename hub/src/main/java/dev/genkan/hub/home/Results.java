package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardFilter;
import dev.genkan.hub.tag.Tag;
import dev.genkan.site.LocalPaths;
import java.util.List;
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
        return LocalPaths.withParameter(
                LocalPaths.withParameter("", "tag", tag == null ? "" : Long.toString(tag.id())), "q", filter.q());
    }
}
