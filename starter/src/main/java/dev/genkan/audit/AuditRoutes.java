package dev.genkan.audit;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.csv.CsvDownload;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequirePermission("system:settings")
final class AuditRoutes {

    private final AuditLog log;
    private final Confirmation confirmation;

    record Retention(
            @NotNull @Min(7) @Max(3650) Integer retentionDays,
            @Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "retention";
        }
    }

    AuditRoutes(AuditLog log, Confirmation confirmation) {
        this.log = log;
        this.confirmation = confirmation;
    }

    @GetMapping("/api/admin/audit")
    @ResponseBody
    Listing<AuditEntry> list(@Valid @ParameterObject AuditFilter filter, Paging paging) {
        return log.list(filter, paging);
    }

    @GetMapping("/api/admin/audit.csv")
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    void export(@Valid @ParameterObject AuditFilter filter, HttpServletResponse response) throws IOException {
        var csv = new CsvDownload(
                response, "audit.csv", "time", "kind", "action", "actor", "target", "detail", "address");
        List<AuditEntry> batch = log.before(Long.MAX_VALUE, filter);
        while (!batch.isEmpty()) {
            for (AuditEntry entry : batch) {
                csv.row(
                        entry.createdAt(),
                        entry.kind(),
                        entry.action(),
                        entry.actor(),
                        entry.target(),
                        entry.detail(),
                        entry.address());
            }
            batch = log.before(Long.parseLong(batch.get(batch.size() - 1).id()), filter);
        }
    }

    @PutMapping("/api/admin/settings/audit")
    @ResponseBody
    Map<String, Integer> retain(@Valid @RequestBody Retention request) {
        confirmation.require(request.confirmPassword());
        log.retainFor(request.retentionDays());
        return Map.of("retentionDays", log.retentionDays());
    }

    @GetMapping("/admin/audit")
    @RequireAdmin
    View auditPage(Page page, Form<AuditFilter> filter, Paging paging) {
        return show(page, filter, paging);
    }

    @PostMapping("/admin/audit")
    @RequireAdmin
    View retentionForm(Page page, Form<Retention> form, Paging paging) {
        return form.submit(
                this::retain,
                page.redirect("/admin/audit", "notice.saved"),
                () -> show(page, page.form(AuditFilter.class), paging));
    }

    private View show(Page page, Form<AuditFilter> filter, Paging paging) {
        Form<Retention> retention = page.form(Retention.class).prefill("retentionDays", log.retentionDays());
        Map<String, Object> parameters = Map.of(
                "entries",
                log.list(filter.valid(), paging),
                "filter",
                filter,
                "retention",
                retention,
                "confirm",
                confirmation.field(page, retention, "confirm"));
        return page.show(page.text("audit"), page.template("audit/log", parameters))
                .layout(Screen.Layout.CONSOLE);
    }
}
