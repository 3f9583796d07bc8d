package dev.genkan.console;

import dev.genkan.audit.AuditLog;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Admissions;
import dev.genkan.route.StarterRoutes;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequirePermission("system:settings")
@Order(100)
final class SiteSettingsRoutes implements Panel {

    private final Database database;
    private final Site site;
    private final Admissions admissions;
    private final AuditLog audit;

    record SiteChange(Sent<@NotBlank @Size(max = 60) String> siteName, Sent<@NotNull Admission> registration) {
        SiteChange {
            siteName = siteName.map(Normalise::trim);
        }
    }

    record SiteSettings(String siteName, Admission registration) {}

    SiteSettingsRoutes(Database database, Site site, Admissions admissions, AuditLog audit) {
        this.database = database;
        this.site = site;
        this.admissions = admissions;
        this.audit = audit;
    }

    @GetMapping("/api/admin/settings")
    @ResponseBody
    SiteSettings get() {
        return new SiteSettings(site.name(), admissions.current());
    }

    @PatchMapping("/api/admin/settings")
    @ResponseBody
    SiteSettings update(@Valid @RequestBody SiteChange change) {
        database.write(() -> {
            change.siteName().ifValue(site::rename);
            change.registration().ifValue(admissions::set);
            audit.admin(
                    "settings.changed",
                    "site",
                    change.siteName().orElse(site.name()) + " · "
                            + change.registration().orElse(admissions.current()));
        });
        return get();
    }

    @PostMapping("/admin/settings")
    @RequireAdmin
    View updateForm(Page page, Form<SiteChange> form) {
        return SettingsPage.submit(page, form, this::update, "notice.saved");
    }

    @Override
    public Place place() {
        return Place.SETTINGS;
    }

    @Override
    public Content render(Page page) {
        Form<SiteChange> form = page.form(SiteChange.class)
                .prefill("siteName", site.name())
                .prefill("registration", admissions.current());
        return page.template("console/site", Map.of("form", form, "picture", page.form(LogoRoutes.Picture.class)));
    }
}
