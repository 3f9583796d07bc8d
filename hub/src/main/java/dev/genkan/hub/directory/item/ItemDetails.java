package dev.genkan.hub.directory.item;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An item as its owner and staff see it, with the text that was written last.
 *
 * @param changeStatus of a change to an approved item
 * @param published what visitors see meanwhile
 */
public record ItemDetails(
        String id,
        @Nullable String slug,
        @JsonUnwrapped ItemContent content,
        Status status,
        @Nullable Status changeStatus,
        @Nullable ItemContent published,
        @Nullable String reason,
        @Nullable String ownerId,
        @Nullable String companyId,
        long version,
        boolean priority,
        Instant submittedAt,
        Instant updatedAt,
        @Nullable Instant approvedAt,
        @Nullable Instant dueAt,
        @Nullable Instant deletedAt) {

    public static ItemDetails of(Item item) {
        return new ItemDetails(
                item.id(),
                item.slug(),
                item.latest(),
                item.status(),
                item.changeStatus(),
                item.proposal() == null ? null : item.content(),
                item.reason(),
                item.ownerId(),
                item.companyId(),
                item.version(),
                item.priority(),
                item.submittedAt(),
                item.updatedAt(),
                item.approvedAt(),
                item.dueAt(),
                item.deletedAt());
    }
}
