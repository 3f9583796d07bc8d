package dev.genkan.factor;

import dev.genkan.audit.AuditLog;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.console.SettingsPage;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.storage.Database;
import dev.genkan.validation.Form;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequirePermission("system:settings")
@Order(250)
final class AdminRuleRoutes implements Panel {
    private final Database database;
    private final AdminRule rule;
    private final Enrolments enrolments;
    private final Confirmation confirmation;
    private final AuditLog audit;

    record AdminRuleChange(
            @NotNull Boolean requiredForAdmins, @Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "rule for administrators";
        }
    }

    /** It is fixed while the property requires it. */
    record AdminRuleState(boolean requiredForAdmins, boolean fixed) {}

    AdminRuleRoutes(
            Database database, AdminRule rule, Enrolments enrolments, Confirmation confirmation, AuditLog audit) {
        this.database = database;
        this.rule = rule;
        this.enrolments = enrolments;
        this.confirmation = confirmation;
        this.audit = audit;
    }

    @GetMapping("/api/admin/settings/second-factor")
    @ResponseBody
    AdminRuleState state() {
        return new AdminRuleState(rule.isOn(), rule.isFixed());
    }

    @PutMapping("/api/admin/settings/second-factor")
    @RequireSession
    @ResponseBody
    AdminRuleState change(@Valid @RequestBody AdminRuleChange request) {
        CurrentUser user = confirmation.require(request.confirmPassword());
        boolean on = request.requiredForAdmins();
        if (!on && rule.isFixed()) {
            throw Refusal.of(HttpStatus.CONFLICT, "SECOND_FACTOR_RULE_FIXED");
        }
        if (on && !enrolments.any(user.id())) {
            throw Refusal.of(HttpStatus.CONFLICT, "NO_SECOND_FACTOR");
        }
        database.write(() -> {
            rule.set(on);
            audit.admin("settings.changed", "second factor", "required for administrators: " + on);
        });
        return state();
    }

    @PostMapping("/admin/settings/second-factor")
    @RequireAdmin
    @RequireSession
    View changeForm(Page page, Form<AdminRuleChange> form) {
        return SettingsPage.submit(page, form, this::change, "notice.saved");
    }

    @Override
    public Place place() {
        return Place.SETTINGS;
    }

    @Override
    public Content render(Page page) {
        Form<AdminRuleChange> form = page.form(AdminRuleChange.class);
        return page.template(
                "factor/adminRule",
                Map.of(
                        "on", rule.isOn(),
                        "fixed", rule.isFixed(),
                        "enrolled", enrolments.any(Guards.requireUser().id()),
                        "form", form,
                        "confirm", confirmation.field(page, form, "confirm-second-factor")));
    }
}
