package dev.genkan.hub.card;

import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * Which cards a list shows.
 *
 * @param q what was typed into the search box
 * @param tag the id of a tag
 * @param type a card type, or {@code social} for all of that group
 * @param status what the link checker found
 */
public record CardFilter(
        @Size(max = 2_000) String q,
        @Nullable Long tag,
        @Nullable String type,
        @OneOf({"alive", "failing", "dead"}) @Nullable String status) {
    public static final String SOCIAL = "social";

    public CardFilter {
        q = Normalise.trim(q);
        type = Normalise.blankToNull(type);
        status = Normalise.blankToNull(status);
    }

    public static CardFilter matching(String query) {
        return new CardFilter(query, null, null, null);
    }
}
