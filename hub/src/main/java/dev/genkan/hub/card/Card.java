package dev.genkan.hub.card;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.genkan.hub.address.WebAddress;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A card.
 *
 * @param url as it was given
 * @param identity a social card's name, number or mailbox
 * @param description a social card's hint too
 * @param content a note's Markdown, or a site's memo
 * @param tags their names, in the order in which they were given
 * @param related the ids of cards
 * @param linkStatus {@code alive}, {@code failing}, {@code dead} or {@code unchecked}
 */
public record Card(
        @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
        @JsonIgnore CardType kind,
        String type,
        String name,
        String url,
        String identity,
        String description,
        String content,
        List<String> tags,
        String icon,
        String letters,
        String color,
        String qrImage,
        List<Todo> todos,
        List<Alternate> alternates,
        List<String> related,
        boolean pinned,
        boolean unread,
        boolean archived,
        boolean skipCheck,
        String linkStatus,
        @Nullable Instant checkedAt,
        Instant createdAt,
        Instant updatedAt) {
    public static final String SITE = "site";
    public static final int LONGEST_NAME = 2_000;
    public static final int LONGEST_TEXT = 50_000;
    public static final int LONGEST_CONTENT = 100_000;

    /** The address to open. */
    public String link() {
        return WebAddress.completed(url);
    }

    /** The host, as people say it. */
    public String site() {
        return WebAddress.parse(link()).map(WebAddress::site).orElse("");
    }

    /** Whether a click leaves for the address. An archive may have brought one that no page may link to. */
    public boolean opensAddress() {
        return kind.opens() == CardType.Opens.ADDRESS
                && WebAddress.parse(link()).isPresent();
    }

    public boolean hasDetails() {
        return !content.isEmpty() || !todos.isEmpty() || !alternates.isEmpty() || !related.isEmpty();
    }
}
