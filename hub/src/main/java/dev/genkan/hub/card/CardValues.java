package dev.genkan.hub.card;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.tag.Tag;
import dev.genkan.secret.RandomTokens;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/** What a person or a file says about a card. The rules for a new card are written here. */
public record CardValues(
        @OneOf(Card.SITE) String type,
        @Size(max = Card.LONGEST_NAME) String name,
        @NotBlank @Size(max = WebAddress.LONGEST) @Address String url,
        @Size(max = Card.LONGEST_TEXT) String description,
        @Size(max = Card.LONGEST_TEXT) String content,
        @Size(max = Tag.MOST_PER_CARD) List<@Size(max = Tag.LONGEST_NAME) String> tags,
        Boolean pinned,
        Boolean unread,
        Boolean archived) {

    public CardValues {
        type = Normalise.orDefault(type, Card.SITE);
        name = Normalise.trim(name);
        url = Normalise.trim(url);
        description = Normalise.trim(description);
        content = Normalise.trim(content);
        tags = Tag.tidyAll(tags);
        pinned = Boolean.TRUE.equals(pinned);
        unread = Boolean.TRUE.equals(unread);
        archived = Boolean.TRUE.equals(archived);
    }

    /** A site with only these values. */
    public static CardValues site(String name, String url, String description, List<String> tags) {
        return new CardValues(Card.SITE, name, url, description, "", tags, false, false, false);
    }

    /** The columns that these values fill. A card without a name is named after its site. */
    public Row columns() {
        WebAddress address = WebAddress.parse(url).orElseThrow();
        return Row.empty()
                .set("type", type)
                .set("name", name.isEmpty() ? address.site() : name)
                .set("url", url)
                .set("description", description)
                .set("content", content)
                .set("pinned", pinned)
                .set("unread", unread)
                .set("archived", archived)
                // A digest, because an address can be longer than PostgreSQL will index.
                .set("match_key", RandomTokens.digest(address.normalised()).substring(0, 32));
    }
}
