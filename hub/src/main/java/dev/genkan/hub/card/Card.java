package dev.genkan.hub.card;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.genkan.hub.address.WebAddress;
import java.time.Instant;
import java.util.List;

/**
 * A card.
 *
 * @param url as it was given
 * @param content the owner's own notes
 * @param tags their names, in the order in which they were given
 */
public record Card(
        @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
        String type,
        String name,
        String url,
        String description,
        String content,
        List<String> tags,
        boolean pinned,
        boolean unread,
        boolean archived,
        Instant createdAt,
        Instant updatedAt) {

    public static final String SITE = "site";
    public static final int LONGEST_NAME = 2_000;
    public static final int LONGEST_TEXT = 50_000;

    /** The host, as people say it. */
    public String site() {
        return WebAddress.parse(url).map(WebAddress::site).orElse("");
    }
}
