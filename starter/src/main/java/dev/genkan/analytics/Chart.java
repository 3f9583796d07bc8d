package dev.genkan.analytics;

import dev.genkan.page.Page;
import gg.jte.Content;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/** A bar chart that needs no script. */
public final class Chart {
    private Chart() {}

    /** One bar for each of the days, of which there must be at least one, under a title and their total. */
    public static Content of(Page page, String title, List<DailyCounts.Day> days) {
        LongSummaryStatistics counts =
                days.stream().mapToLong(DailyCounts.Day::count).summaryStatistics();
        return page.template(
                "analytics/chart",
                Map.of("title", title, "days", days, "total", counts.getSum(), "peak", counts.getMax()));
    }
}
