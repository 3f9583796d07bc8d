package dev.genkan.hub.card;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.collection.Colors;
import dev.genkan.hub.collection.JsonLists;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.tag.Tag;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a request says about a new card, or changes in one: what is absent stays, what is null is cleared. Which fields
 * a card needs and may have is up to its {@link CardType}.
 *
 * @param basedOn the {@code updatedAt} that the sender saw. If the card has changed since, the update is refused
 */
public record CardValues(
        @Nullable String type,
        Sent<@Size(max = Card.LONGEST_NAME) String> name,
        Sent<@Size(max = WebAddress.LONGEST) @Address String> url,
        Sent<@Size(max = 254) String> identity,
        Sent<@Size(max = Card.LONGEST_TEXT) String> description,
        Sent<@Size(max = Card.LONGEST_CONTENT) String> content,
        Sent<@Size(max = Tag.MOST_PER_CARD) List<@Size(max = Tag.LONGEST_NAME) String>> tags,
        Sent<@Pattern(regexp = References.FILE_OR_NONE, message = "{validation.file}") String> icon,
        Sent<@Size(max = 12) String> letters,
        Sent<@Pattern(regexp = Colors.HEX_OR_NONE, message = "{validation.color}") String> color,
        Sent<@Pattern(regexp = References.FILE_OR_NONE, message = "{validation.file}") String> qrImage,
        Sent<@Size(max = 200) List<@NotNull @Valid Todo>> todos,
        Sent<@Size(max = 50) List<@NotNull @Valid Alternate>> alternates,
        Sent<@Size(max = 100) List<@NotNull Long>> related,
        Sent<Boolean> pinned,
        Sent<Boolean> unread,
        Sent<Boolean> archived,
        Sent<Boolean> skipCheck,
        @Nullable Instant basedOn) {
    public CardValues {
        type = Normalise.blankToNull(type);
        name = name.map(Normalise::trim);
        url = url.map(Normalise::trim);
        identity = identity.map(Normalise::trim);
        description = description.map(Normalise::trim);
        letters = letters.map(Normalise::trim);
        tags = tags.map(Tag::tidyAll);
    }

    public CardDraft draft() {
        Row columns = Row.empty()
                .set("name", name, "")
                .set("url", url, "")
                .set("identity", identity, "")
                .set("description", description, "")
                .set("content", content, "")
                .set("icon", icon, "")
                .set("letters", letters, "")
                .set("color", color, "")
                .set("qr_image", qrImage, "")
                .set("todos", todos.map(JsonLists::write), "")
                .set("alternates", alternates.map(JsonLists::write), "")
                .set("pinned", pinned, false)
                .set("unread", unread, false)
                .set("archived", archived, false)
                .set("skip_check", skipCheck, false);
        return new CardDraft(
                type,
                columns,
                tags.isPresent() ? tags.orElse(List.of(), List.of()) : null,
                related.isPresent() ? related.orElse(List.of(), List.of()) : null,
                basedOn);
    }
}
