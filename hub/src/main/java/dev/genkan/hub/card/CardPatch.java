package dev.genkan.hub.card;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.tag.Tag;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A change to a card: what is absent stays, what is null is cleared. */
public record CardPatch(
        Sent<@Size(max = Card.LONGEST_NAME) String> name,
        Sent<@NotBlank @Size(max = WebAddress.LONGEST) @Address String> url,
        Sent<@Size(max = Card.LONGEST_TEXT) String> description,
        Sent<@Size(max = Card.LONGEST_TEXT) String> content,
        Sent<@Size(max = Tag.MOST_PER_CARD) List<@Size(max = Tag.LONGEST_NAME) String>> tags,
        Sent<Boolean> pinned,
        Sent<Boolean> unread,
        Sent<Boolean> archived) {

    public CardPatch {
        name = name.map(Normalise::trim);
        url = url.map(Normalise::trim);
        tags = tags.map(Tag::tidyAll);
    }

    CardValues over(Card card) {
        return new CardValues(
                card.type(),
                name.orElse(card.name(), ""),
                url.orElse(card.url(), ""),
                description.orElse(card.description(), ""),
                content.orElse(card.content(), ""),
                tags.orElse(card.tags(), List.of()),
                pinned.orElse(card.pinned(), false),
                unread.orElse(card.unread(), false),
                archived.orElse(card.archived(), false));
    }
}
