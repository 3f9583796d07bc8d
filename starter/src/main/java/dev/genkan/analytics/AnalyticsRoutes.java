package dev.genkan.analytics;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.account.AccountCreated;
import dev.genkan.csv.CsvDownload;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SignedIn;
import dev.genkan.storage.Database;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@StarterRoutes
@Order(100)
final class AnalyticsRoutes implements Panel {
    private static final String SIGN_UPS = "signUps";
    private static final String SIGN_INS = "signIns";
    private static final int USUAL_DAYS = 30;

    private final Database database;
    private final DailyCounts counts;

    record Period(@Min(1) @Max(3650) Integer days) {
        Period {
            days = requireNonNullElse(days, USUAL_DAYS);
        }
    }

    record Figures(long users, List<DailyCounts.Day> signUps, List<DailyCounts.Day> signIns) {}

    AnalyticsRoutes(Database database, DailyCounts counts) {
        this.database = database;
        this.counts = counts;
    }

    @GetMapping("/api/admin/analytics")
    @RequirePermission("analytics:read")
    @ResponseBody
    Figures figures(@Valid @ParameterObject Period period) {
        return new Figures(
                database.sql("SELECT count(*) FROM genkan_user")
                        .query(Long.class)
                        .single(),
                counts.last(SIGN_UPS, period.days()),
                counts.last(SIGN_INS, period.days()));
    }

    @GetMapping("/api/admin/analytics.csv")
    @RequirePermission("analytics:export")
    @ResponseBody
    void export(@Valid @ParameterObject Period period, HttpServletResponse response) throws IOException {
        Figures figures = figures(period);
        var csv = new CsvDownload(response, "analytics.csv", "date", SIGN_UPS, SIGN_INS);
        for (int day = 0; day < period.days(); day++) {
            csv.row(
                    figures.signUps().get(day).date(),
                    figures.signUps().get(day).count(),
                    figures.signIns().get(day).count());
        }
    }

    @Override
    public Place place() {
        return Place.DASHBOARD;
    }

    @Override
    public @Nullable Content render(Page page) {
        if (!Guards.requireUser().permissions().canViewAnalytics()) {
            return null;
        }
        Figures figures = figures(new Period(USUAL_DAYS));
        return page.template(
                "analytics/dashboard",
                Map.of(
                        "users",
                        figures.users(),
                        "days",
                        USUAL_DAYS,
                        "signUps",
                        Chart.of(page, page.text("analytics.signUps"), figures.signUps()),
                        "signIns",
                        Chart.of(page, page.text("analytics.signIns"), figures.signIns())));
    }

    @EventListener
    void signedUp(AccountCreated event) {
        counts.add(SIGN_UPS, 1);
    }

    @EventListener
    void signedIn(SignedIn event) {
        counts.add(SIGN_INS, 1);
    }
}
