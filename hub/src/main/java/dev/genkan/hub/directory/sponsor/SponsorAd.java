package dev.genkan.hub.directory.sponsor;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An ad for an item.
 *
 * @param interval {@code weekly} or {@code monthly}
 * @param reason why it was rejected
 * @param paymentInstructions while it waits for payment
 */
public record SponsorAd(
        String id,
        String itemId,
        String itemName,
        String ownerId,
        String interval,
        AdStatus status,
        @Nullable String reason,
        @Nullable String paymentInstructions,
        Instant createdAt,
        @Nullable Instant startsAt,
        @Nullable Instant endsAt) {

    /** Short enough to give with a payment. */
    @JsonProperty
    public String reference() {
        return id.substring(0, 8).toUpperCase(Locale.ROOT);
    }
}
