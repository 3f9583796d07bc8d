package dev.genkan.hub.directory.statistics;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.permission.Permissions;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** The directory's figures, for the console's first page. */
@Controller
@Order(200)
class SiteFigures implements Panel {
    private final Statistics statistics;
    private final Items items;

    record Figures(Items.Counts items, @JsonUnwrapped Statistics.Series series) {}

    SiteFigures(Statistics statistics, Items items) {
        this.statistics = statistics;
        this.items = items;
    }

    @GetMapping("/api/admin/analytics/directory")
    @RequirePermission("analytics:read")
    @ResponseBody
    Figures figures(@Valid @ParameterObject Statistics.Period period) {
        return new Figures(items.counts(Selection.all()), statistics.ofSite(period));
    }

    @GetMapping("/api/admin/analytics/directory.csv")
    @RequirePermission("analytics:export")
    @ResponseBody
    void export(@Valid @ParameterObject Statistics.Period period, HttpServletResponse response) throws IOException {
        statistics.ofSite(period).download(response, "directory-analytics.csv");
    }

    @Override
    public Place place() {
        return Place.DASHBOARD;
    }

    @Override
    public @Nullable Content render(Page page) {
        if (!page.may(Permissions.ANALYTICS_READ)) {
            return null;
        }
        Figures figures = figures(Statistics.Period.USUAL);
        return page.template(
                "directory/console/figures", Map.of("counts", figures.items(), "series", figures.series()));
    }
}
