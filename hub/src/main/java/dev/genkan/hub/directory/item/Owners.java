package dev.genkan.hub.directory.item;

import dev.genkan.account.AccountChanged;
import dev.genkan.account.AccountDeleted;
import dev.genkan.account.Accounts;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.rights.HubPlans;
import dev.genkan.location.Location;
import dev.genkan.location.Locations;
import dev.genkan.plan.Plans;
import dev.genkan.storage.Database;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What items take from their owners: the plan's privileges, the name that is shown, and the end of the account. */
@Component
public class Owners {
    private final Directory directory;
    private final Database database;
    private final Plans plans;
    private final Accounts accounts;
    private final Locations locations;
    private final ItemFiles files;

    /** A member as anybody else may see them. */
    public record Submitter(String name, @Nullable Location location) {
        public String place() {
            if (location == null) {
                return "";
            }
            String coordinates =
                    location.latitude() == null ? null : location.latitude() + "°, " + location.longitude() + "°";
            return Stream.of(location.city(), location.country(), coordinates)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(", "));
        }
    }

    Owners(
            Directory directory,
            Database database,
            Plans plans,
            Accounts accounts,
            Locations locations,
            ItemFiles files) {
        this.directory = directory;
        this.database = database;
        this.plans = plans;
        this.accounts = accounts;
        this.locations = locations;
        this.files = files;
    }

    public @Nullable Submitter of(Item item) {
        String id = item.ownerId();
        return id == null
                ? null
                : new Submitter(accounts.displayName(id), locations.shown(id).orElse(null));
    }

    /** Copies to a member's items what lists are sorted and chosen by. Each privilege ends when the plan does. */
    public void followPlan(String userId) {
        Plans.Term term = plans.termOf(userId);
        long until = term.until() == null ? Long.MAX_VALUE : term.until().toEpochMilli();
        database.update(
                """
                UPDATE hub_item SET priority_until = ?, featured_until = ?,
                    due_at = CASE WHEN due_at IS NOT NULL THEN submitted_at + ? END
                WHERE owner_id = ?""",
                term.plan().canAccess(HubPlans.PRIORITY_REVIEW) ? until : 0,
                term.plan().canAccess(HubPlans.HOMEPAGE_FEATURED) ? until : 0,
                Duration.ofDays(term.plan().limit(HubPlans.REVIEW_DAYS)).toMillis(),
                userId);
    }

    @EventListener
    void changed(AccountChanged event) {
        if (event.change() == AccountChanged.Change.PLAN) {
            directory.change(() -> followPlan(event.account().id()));
        }
    }

    @EventListener
    void deleted(AccountDeleted event) {
        directory.change(() -> {
            files.dropAllOf(event.account().id());
            database.update(
                    "DELETE FROM hub_item WHERE owner_id = ?", event.account().id());
        });
    }
}
