package dev.genkan.hub.directory.statistics;

import dev.genkan.guard.Guards;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.rights.HubPlans;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.plan.Feature;
import dev.genkan.plan.PlanGuard;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

/** A member's figures for one item. Whose it is counts before the plan, so that somebody else's is simply not found. */
@Controller
@Localized
@WhileOpen
class ItemStatisticsRoutes {
    private final Statistics statistics;
    private final Items items;

    ItemStatisticsRoutes(Statistics statistics, Items items) {
        this.statistics = statistics;
        this.items = items;
    }

    @GetMapping("/api/client/items/{id}/statistics")
    @ResponseBody
    Statistics.Series series(
            PlanGuard guard, @PathVariable String id, @Valid @ParameterObject Statistics.Period period) {
        return statistics.ofItem(own(id, guard, HubPlans.VIEW_STATISTICS), period);
    }

    @GetMapping("/api/client/items/{id}/referrers")
    @ResponseBody
    Map<String, List<Statistics.Referrer>> referrers(
            PlanGuard guard, @PathVariable String id, @Valid @ParameterObject Statistics.Period period) {
        return Map.of("items", statistics.referrers(own(id, guard, HubPlans.ADVANCED_ANALYTICS), period));
    }

    @GetMapping("/api/client/items/{id}/statistics.csv")
    @ResponseBody
    void export(
            PlanGuard guard,
            @PathVariable String id,
            @Valid @ParameterObject Statistics.Period period,
            HttpServletResponse response)
            throws IOException {
        statistics.ofItem(own(id, guard, HubPlans.ADVANCED_ANALYTICS), period).download(response, "statistics.csv");
    }

    @GetMapping("/directory/mine/items/{id}/statistics")
    View chart(Page page, PlanGuard guard, @PathVariable String id, @Valid Statistics.Period period) {
        Item item = own(id, guard, HubPlans.VIEW_STATISTICS);
        boolean advanced = guard.plan().canAccess(HubPlans.ADVANCED_ANALYTICS);
        return DirectoryScreens.show(
                page,
                item.name(),
                "member/statistics",
                Map.of(
                        "item",
                        item,
                        "days",
                        period.days(),
                        "series",
                        statistics.ofItem(item, period),
                        "guard",
                        guard,
                        "referrers",
                        advanced ? statistics.referrers(item, period) : List.of()));
    }

    private Item own(String id, PlanGuard guard, Feature feature) {
        Item item = items.own(Guards.requireUser().id(), id);
        guard.require(feature);
        return item;
    }
}
