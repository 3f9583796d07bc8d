package dev.genkan.hub.linkding;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.collection.Row;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import org.springframework.util.StringUtils;

/**
 * What a request says about a bookmark; what is null was left out. The limits are a card's and not linkding's lower
 * ones, so that a client can send back whatever it was shown.
 */
record BookmarkValues(
        @Nullable String url,
        @Nullable String title,
        @Nullable String description,
        @Nullable String notes,
        @Nullable List<String> tags,
        @Nullable Boolean unread,
        @Nullable Boolean archived,
        @Nullable Instant added,
        @Nullable Instant modified) {

    static BookmarkValues of(Fields fields) {
        List<String> tags = fields.texts("tag_names");
        return new BookmarkValues(
                stripped(fields.text("url", WebAddress.LONGEST)),
                stripped(fields.text("title", Card.LONGEST_NAME)),
                stripped(fields.text("description", Card.LONGEST_TEXT)),
                fields.text("notes", Card.LONGEST_CONTENT),
                tags == null ? null : TagNames.split(tags),
                fields.flag("unread"),
                fields.flag("is_archived"),
                fields.time("date_added"),
                fields.time("date_modified"));
    }

    String requiredUrl() {
        if (url == null || url.isEmpty()) {
            throw Refusal.invalid("url", "validation.required");
        }
        return url;
    }

    String validUrl() {
        if (WebAddress.parse(requiredUrl()).isEmpty()) {
            throw Refusal.invalid("url", "validation.address");
        }
        return requiredUrl();
    }

    boolean lacksTexts() {
        return !StringUtils.hasLength(title) || !StringUtils.hasLength(description);
    }

    /** For a client that says "no tags" by leaving them out. */
    BookmarkValues withNoTagsUnlessSent() {
        return new BookmarkValues(
                url, title, description, notes, requireNonNullElse(tags, List.of()), unread, archived, added, modified);
    }

    /**
     * What posting a saved address again may change. A client that sends no notes has not shown the card, as with the
     * extension's context menu, so what it leaves empty is not meant to clear anything.
     */
    BookmarkValues asRepeat() {
        boolean unseen = notes == null;
        return new BookmarkValues(
                null,
                unseen ? Normalise.blankToNull(title) : title,
                unseen ? Normalise.blankToNull(description) : description,
                notes,
                unseen && CollectionUtils.isEmpty(tags) ? null : tags,
                unread,
                null,
                null,
                null);
    }

    /** The columns that are written alike for a new card and a saved one. */
    Row columns() {
        Row columns = Row.empty()
                .set("name", title)
                .set("description", description)
                .set("content", notes)
                .set("unread", unread)
                .set("archived", archived);
        columns.values().values().removeIf(Objects::isNull);
        return columns;
    }

    private static @Nullable String stripped(@Nullable String text) {
        return text == null ? null : text.strip();
    }
}
