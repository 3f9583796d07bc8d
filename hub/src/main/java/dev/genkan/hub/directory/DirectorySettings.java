package dev.genkan.hub.directory;

import dev.genkan.audit.AuditLog;
import dev.genkan.console.SettingsPage;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.site.Settings;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@Controller
@Localized
@RequirePermission("system:settings")
@Order(500)
class DirectorySettings implements Panel {
    private final Directory directory;
    private final Settings settings;
    private final AuditLog audit;

    record Change(
            Sent<@NotNull Boolean> enabled,
            Sent<@Email @Size(max = 254) String> supportContact,
            Sent<@Size(max = 2_000) String> paymentInstructions) {
        Change {
            supportContact = supportContact.map(Normalise::trim);
            paymentInstructions = paymentInstructions.map(Normalise::trim);
        }
    }

    record Values(boolean enabled, String supportContact, String paymentInstructions) {}

    DirectorySettings(Directory directory, Settings settings, AuditLog audit) {
        this.directory = directory;
        this.settings = settings;
        this.audit = audit;
    }

    @GetMapping("/api/admin/settings/directory")
    @ResponseBody
    Values values() {
        return new Values(directory.isOpen(), directory.supportContact(), directory.paymentInstructions());
    }

    @PatchMapping("/api/admin/settings/directory")
    @ResponseBody
    Values change(@Valid @RequestBody Change change) {
        directory.change(() -> {
            change.enabled().ifValue(enabled -> settings.set(Directory.ENABLED, enabled.toString()));
            if (change.supportContact().isPresent()) {
                settings.set(Directory.CONTACT, change.supportContact().orElse(null));
            }
            if (change.paymentInstructions().isPresent()) {
                settings.set(Directory.PAYMENT, change.paymentInstructions().orElse(null));
            }
            audit.admin(
                    "settings.changed",
                    "directory",
                    change.enabled().isPresent() ? "enabled: " + change.enabled() : "");
        });
        return values();
    }

    @PostMapping("/admin/settings/directory")
    @RequireAdmin
    View changeForm(Page page, Form<Change> form) {
        return SettingsPage.submit(page, form, this::change, "notice.saved");
    }

    @Override
    public Place place() {
        return Place.SETTINGS;
    }

    @Override
    public Content render(Page page) {
        Form<Change> form = page.form(Change.class)
                .prefill("enabled", directory.isOpen())
                .prefill("supportContact", directory.supportContact())
                .prefill("paymentInstructions", directory.paymentInstructions());
        return page.template("directory/settings", Map.of("form", form));
    }
}
