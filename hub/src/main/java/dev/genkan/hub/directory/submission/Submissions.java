package dev.genkan.hub.directory.submission;

import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemFiles;
import dev.genkan.hub.directory.item.ItemRows;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Owners;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.rights.HubPlans;
import dev.genkan.plan.PlanGuard;
import dev.genkan.plan.Plans;
import dev.genkan.problem.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** A member's changes to their items, each held to their plan. */
@Component
class Submissions {
    private final Directory directory;
    private final Items items;
    private final ItemRows rows;
    private final ItemFiles files;
    private final Owners owners;
    private final Plans plans;
    private final Clock clock;

    Submissions(
            Directory directory, Items items, ItemRows rows, ItemFiles files, Owners owners, Plans plans, Clock clock) {
        this.directory = directory;
        this.items = items;
        this.rows = rows;
        this.files = files;
        this.owners = owners;
        this.plans = plans;
        this.clock = clock;
    }

    Item submit(String userId, ItemContent content) {
        return directory.change(() -> {
            PlanGuard guard = plans.guard(userId);
            requireRoom(userId, guard);
            requireWithinPlan(guard, content, ItemContent.EMPTY);
            files.requireUsable(content, userId, null);
            String id = rows.addPending(userId, content);
            enqueue(userId, id, guard);
            return items.get(id);
        });
    }

    /** An item that is waiting keeps its place in the queue; any other joins it. */
    Item edit(String userId, String id, UnaryOperator<ItemContent> edit) {
        return directory.change(() -> {
            Item item = items.own(userId, id);
            ItemContent content = edit.apply(item.latest());
            if (item.isPublic() && content.equals(item.content())) {
                rows.propose(item, null);
                return items.get(id);
            }
            PlanGuard guard = plans.guard(userId);
            requireEditable(item, guard);
            requireWithinPlan(guard, content, item.latest());
            files.requireUsable(content, userId, id);
            if (item.isPublic()) {
                rows.propose(item, content);
            } else {
                rows.rewrite(item, content);
            }
            if (!item.isWaiting()) {
                enqueue(userId, id, guard);
            }
            return items.get(id);
        });
    }

    /** Drops the change to an approved item. */
    Item withdraw(String userId, String id) {
        return directory.change(() -> {
            Item item = items.own(userId, id);
            if (item.proposal() != null) {
                rows.propose(item, null);
            }
            return items.get(id);
        });
    }

    void delete(String userId, String id) {
        directory.change(() -> rows.delete(items.own(userId, id), false));
    }

    Item restore(String userId, String id) {
        return directory.change(() -> {
            Item item = items.one(Selection.all().ownedBy(userId).where("id = ?", id));
            if (item.deletedAt() == null || item.deletedByStaff()) {
                throw Refusal.of(HttpStatus.CONFLICT, item.deletedByStaff() ? "ITEM_REMOVED" : "ITEM_NOT_DELETED");
            }
            PlanGuard guard = plans.guard(userId);
            requireRoom(userId, guard);
            requireWithinPlan(guard, item.content(), ItemContent.EMPTY);
            requireWithinPlan(guard, item.latest(), ItemContent.EMPTY);
            rows.restore(item);
            return items.get(id);
        });
    }

    /** Refuses unless the member can have one more item. */
    void requireRoom(String userId, PlanGuard guard) {
        guard.require(HubPlans.SUBMIT_PRODUCT);
        if (!guard.plan().canAccess(HubPlans.UNLIMITED_SUBMISSIONS)) {
            guard.require(
                    HubPlans.MAX_SUBMISSIONS,
                    items.counts(Selection.all().ownedBy(userId)).total() + 1);
        }
    }

    void requireEditable(Item item, PlanGuard guard) {
        if (item.isPublic() && item.approvedAt() != null) {
            long day = Math.max(
                            0,
                            Duration.between(item.approvedAt(), clock.instant()).toDays())
                    + 1;
            guard.require(HubPlans.FREE_MODIFICATION_DAYS, day);
        }
    }

    private void enqueue(String userId, String id, PlanGuard guard) {
        rows.enqueue(id, Duration.ofDays(guard.plan().limit(HubPlans.REVIEW_DAYS)));
        owners.followPlan(userId);
    }

    /** Only growth is held to the plan, so that after a downgrade an item can be corrected without being cut. */
    private static void requireWithinPlan(PlanGuard guard, ItemContent content, ItemContent before) {
        long words = Words.count(content.description());
        if (words > Words.count(before.description())) {
            guard.require(HubPlans.MAX_DESCRIPTION_WORDS, words);
            if (!guard.catalog().lowest().withinLimit(HubPlans.MAX_DESCRIPTION_WORDS, words)) {
                guard.require(HubPlans.EXTENDED_DESCRIPTION);
            }
        }
        if (content.images().size() > before.images().size()) {
            guard.require(HubPlans.UPLOAD_IMAGES);
            guard.require(HubPlans.MAX_IMAGES, content.images().size());
        }
        if (content.video() != null && !content.video().equals(before.video())) {
            guard.require(HubPlans.UPLOAD_VIDEO);
        }
    }
}
