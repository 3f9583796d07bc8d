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
 */
public record CardFilter(
        @Size(max = 2_000) String q,
        @Nullable Long tag,
        @OneOf(Card.SITE) @Nullable String type) {

    public CardFilter {
        q = Normalise.trim(q);
        type = Normalise.blankToNull(type);
    }
}
