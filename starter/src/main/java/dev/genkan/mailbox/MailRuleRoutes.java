package dev.genkan.mailbox;

import dev.genkan.audit.AuditLog;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.console.SettingsPage;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.route.StarterRoutes;
import dev.genkan.storage.Database;
import dev.genkan.validation.Form;
import dev.genkan.validation.Sent;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequirePermission("system:settings")
@Order(210)
final class MailRuleRoutes implements Panel {
    private final Database database;
    private final MailRules rules;
    private final Confirmation confirmation;
    private final AuditLog audit;

    record RulesChange(
            Sent<@NotNull Boolean> requireVerification,
            Sent<@NotNull Boolean> signInLinks,
            @Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "mail rules";
        }
    }

    MailRuleRoutes(Database database, MailRules rules, Confirmation confirmation, AuditLog audit) {
        this.database = database;
        this.rules = rules;
        this.confirmation = confirmation;
        this.audit = audit;
    }

    @GetMapping("/api/admin/settings/mail/rules")
    @ResponseBody
    MailRules.Chosen get() {
        return rules.chosen();
    }

    @PatchMapping("/api/admin/settings/mail/rules")
    @ResponseBody
    MailRules.Chosen update(@Valid @RequestBody RulesChange change) {
        confirmation.require(change.confirmPassword());
        MailRules.Chosen before = get();
        var after = new MailRules.Chosen(
                change.requireVerification().orElse(before.requireVerification(), false),
                change.signInLinks().orElse(before.signInLinks(), false));
        database.write(() -> {
            rules.choose(after);
            audit.admin(
                    "settings.changed",
                    "mail",
                    "requireVerification: " + after.requireVerification() + ", signInLinks: " + after.signInLinks());
        });
        return after;
    }

    @PostMapping("/admin/settings/mail/rules")
    @RequireAdmin
    View updateForm(Page page, Form<RulesChange> form) {
        return SettingsPage.submit(page, form, this::update, "notice.saved");
    }

    @Override
    public Place place() {
        return Place.SETTINGS;
    }

    @Override
    public @Nullable Content render(Page page) {
        if (!rules.hasMail()) {
            return null;
        }
        Form<RulesChange> form = page.form(RulesChange.class)
                .prefill("requireVerification", get().requireVerification())
                .prefill("signInLinks", get().signInLinks());
        return page.template(
                "mailbox/rules",
                Map.of(
                        "form",
                        form,
                        "verification",
                        get().requireVerification(),
                        "links",
                        get().signInLinks(),
                        "confirm",
                        confirmation.field(page, form, "confirm-mail-rules")));
    }
}
