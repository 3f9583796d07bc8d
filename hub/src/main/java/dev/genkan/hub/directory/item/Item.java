package dev.genkan.hub.directory.item;

import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Terms;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An item as it is stored.
 *
 * @param slug from its first approval on
 * @param content what visitors see, if it is approved
 * @param labels its categories and tags, while visitors can see it
 * @param proposal the owner's change to an approved item
 * @param reason why the item, or the proposal, was rejected
 * @param version rises with every change
 * @param dueAt set while it waits for review
 */
public record Item(
        String id,
        @Nullable String slug,
        @Nullable String ownerId,
        @Nullable String companyId,
        Status status,
        ItemContent content,
        List<Terms.Label> labels,
        @Nullable ItemContent proposal,
        @Nullable String reason,
        long version,
        boolean priority,
        Instant submittedAt,
        Instant updatedAt,
        @Nullable Instant approvedAt,
        @Nullable Instant dueAt,
        @Nullable Instant deletedAt,
        boolean deletedByStaff) {

    public String name() {
        return content.name();
    }

    /** The text that its owner wrote last. */
    public ItemContent latest() {
        return proposal == null ? content : proposal;
    }

    public boolean isPublic() {
        return status == Status.APPROVED && deletedAt == null;
    }

    public boolean isWaiting() {
        return dueAt != null && deletedAt == null;
    }

    public @Nullable Status changeStatus() {
        if (proposal == null) {
            return null;
        }
        return dueAt == null ? Status.REJECTED : Status.PENDING;
    }

    /** Of its public page. */
    public String path() {
        return "/directory/items/" + slug;
    }

    Item labelled(List<Terms.Label> linked) {
        Function<Kind, List<String>> names = kind -> linked.stream()
                .filter(label -> label.kind() == kind)
                .map(Terms.Label::name)
                .toList();
        return new Item(
                id,
                slug,
                ownerId,
                companyId,
                status,
                content.withTerms(names.apply(Kind.CATEGORY), names.apply(Kind.TAG)),
                linked,
                proposal,
                reason,
                version,
                priority,
                submittedAt,
                updatedAt,
                approvedAt,
                dueAt,
                deletedAt,
                deletedByStaff);
    }
}
