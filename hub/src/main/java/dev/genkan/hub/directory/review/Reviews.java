package dev.genkan.hub.directory.review;

import dev.genkan.audit.AuditLog;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.MemberMail;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemRows;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.item.Status;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Approves and rejects items, and changes to them. */
@Component
class Reviews {
    private final Directory directory;
    private final Items items;
    private final ItemRows rows;
    private final AuditLog audit;
    private final MemberMail mail;
    private final Clock clock;

    /** With the version that the reviewer read, a text that has changed since is not approved unseen. */
    record Approval(@Nullable Long version) {}

    record Rejection(
            @NotBlank @Size(max = 1_000) String reason,
            @Nullable Long version) {
        Rejection {
            reason = Normalise.trim(reason);
        }
    }

    Reviews(Directory directory, Items items, ItemRows rows, AuditLog audit, MemberMail mail, Clock clock) {
        this.directory = directory;
        this.items = items;
        this.rows = rows;
        this.audit = audit;
        this.mail = mail;
        this.clock = clock;
    }

    /** Those with priority first, then by the date on which they are due. */
    Listing<Item> queue(Paging paging) {
        return items.page(
                Selection.all()
                        .where("due_at IS NOT NULL AND deleted_at IS NULL")
                        .orderBy("priority_until > ? DESC", clock.millis())
                        .orderBy("due_at"),
                paging);
    }

    Item approve(String id, Approval approval) {
        return directory.change(() -> {
            Item item = asRead(id, approval.version());
            if (item.isPublic() && !item.isWaiting()) {
                throw Refusal.of(HttpStatus.CONFLICT, "ALREADY_APPROVED");
            }
            rows.approve(item);
            return announce(item, item.isPublic() ? "item.changeApproved" : "item.approved", "");
        });
    }

    /** Of an approved item, this rejects the change that waits; if there is none, it takes the item down. */
    Item reject(String id, Rejection rejection) {
        return directory.change(() -> {
            Item item = asRead(id, rejection.version());
            if (item.status() == Status.REJECTED) {
                throw Refusal.of(HttpStatus.CONFLICT, "ALREADY_REJECTED");
            }
            if (item.changeStatus() == Status.PENDING) {
                rows.rejectProposal(item, rejection.reason());
                return announce(item, "item.changeRejected", rejection.reason());
            }
            rows.reject(item, rejection.reason());
            return announce(item, "item.rejected", rejection.reason());
        });
    }

    private Item asRead(String id, @Nullable Long version) {
        Item item = items.live(id);
        if (version != null && version != item.version()) {
            throw Refusal.of(HttpStatus.CONFLICT, "ITEM_CHANGED");
        }
        return item;
    }

    private Item announce(Item item, String decision, String reason) {
        audit.admin(decision, item.name(), reason);
        mail.tell(item.ownerId(), decision, item.name(), reason, "/directory/mine");
        return items.get(item.id());
    }
}
