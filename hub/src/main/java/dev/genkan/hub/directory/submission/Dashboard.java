package dev.genkan.hub.directory.submission;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemDetails;
import dev.genkan.hub.directory.item.ItemQuery;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.statistics.Statistics;
import dev.genkan.hub.rights.HubPlans;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.plan.Plan;
import dev.genkan.validation.Normalise;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A member's overview of their items. */
@Component
public class Dashboard {
    static final int USUAL_LIMIT = 10;

    private final Directory directory;
    private final Items items;
    private final Statistics statistics;

    /**
     * The figures above the list.
     *
     * @param visits if the plan includes statistics
     * @param supportContact if the plan includes support and the administrator has set one
     */
    public record Summary(
            @JsonUnwrapped Items.Counts counts,
            long deleted,
            Statistics.@Nullable Totals visits,
            @Nullable String supportContact) {}

    /** One line of the list. */
    public record Line(@JsonIgnore Item item, @JsonUnwrapped ItemDetails details, Statistics.@Nullable Totals visits) {}

    Dashboard(Directory directory, Items items, Statistics statistics) {
        this.directory = directory;
        this.items = items;
        this.statistics = statistics;
    }

    Summary summary(String userId, Plan plan) {
        return new Summary(
                items.counts(Selection.all().ownedBy(userId)),
                items.count(Selection.all().ownedBy(userId).where("deleted_at IS NOT NULL")),
                plan.canAccess(HubPlans.VIEW_STATISTICS) ? statistics.totalOf(userId) : null,
                plan.canAccess(HubPlans.EMAIL_SUPPORT) ? Normalise.blankToNull(directory.supportContact()) : null);
    }

    Listing<Line> list(String userId, Plan plan, ItemQuery query, Paging paging) {
        Listing<Item> listing = items.page(query.selection().ownedBy(userId), paging);
        Map<String, Statistics.Totals> visits = plan.canAccess(HubPlans.VIEW_STATISTICS)
                ? statistics.totals(listing.items().stream().map(Item::id).toList())
                : Map.of();
        return listing.map(item -> new Line(item, ItemDetails.of(item), visits.get(item.id())));
    }
}
