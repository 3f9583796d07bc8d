package dev.genkan.hub.linkding;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.genkan.hub.card.Card;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A site card as linkding's clients read it. It has no pictures, which they would request without their token. */
record LinkdingBookmark(
        long id,
        String url,
        String title,
        String description,
        String notes,
        @JsonProperty("web_archive_snapshot_url") String snapshotUrl,
        @JsonProperty("favicon_url") @Nullable String faviconUrl,
        @JsonProperty("preview_image_url") @Nullable String previewImageUrl,
        @JsonProperty("is_archived") boolean archived,
        boolean unread,
        boolean shared,
        @JsonProperty("tag_names") List<String> tagNames,
        @JsonProperty("date_added") String dateAdded,
        @JsonProperty("date_modified") String dateModified,
        @JsonProperty("website_title") @Nullable String websiteTitle,
        @JsonProperty("website_description") @Nullable String websiteDescription) {

    private static final DateTimeFormatter WAYBACK =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    static LinkdingBookmark of(Card card) {
        return new LinkdingBookmark(
                card.id(),
                card.link(),
                titleOf(card),
                card.description(),
                card.content(),
                "https://web.archive.org/web/" + WAYBACK.format(card.createdAt()) + "/" + card.link(),
                null,
                null,
                card.archived(),
                card.unread(),
                false,
                card.tags().stream().map(TagNames::shown).distinct().sorted().toList(),
                Times.write(card.createdAt()),
                Times.write(card.updatedAt()),
                null,
                null);
    }

    /** A card without a title is named after its host. */
    static String titleOf(Card card) {
        return card.name().equals(card.site()) ? "" : card.name();
    }
}
