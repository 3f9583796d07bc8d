package dev.genkan.console;

import dev.genkan.body.BodyLimit;
import dev.genkan.guard.Public;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.site.Site;
import dev.genkan.upload.Uploads;
import dev.genkan.validation.Form;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

@StarterRoutes
final class LogoRoutes {

    private final Logo logo;
    private final Uploads uploads;
    private final Site site;

    /** The form has only its file, but needs a place for errors. */
    record Picture() {}

    LogoRoutes(Logo logo, Uploads uploads, Site site) {
        this.logo = logo;
        this.uploads = uploads;
        this.site = site;
    }

    @GetMapping("/api/site/logo")
    @Public
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    void logo(HttpServletRequest request, HttpServletResponse response) {
        uploads.send(logo.file().orElseThrow(Refusal::notFound), request, response);
    }

    @PostMapping("/api/admin/settings/logo")
    @RequirePermission("system:settings")
    @RateLimit("upload")
    @BodyLimit("5MB")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    Map<String, String> upload(@RequestPart MultipartFile file) {
        logo.set(file);
        return Map.of("url", site.logoPath());
    }

    @DeleteMapping("/api/admin/settings/logo")
    @RequirePermission("system:settings")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove() {
        logo.remove();
    }

    @PostMapping("/admin/settings/logo")
    @RequireAdmin
    @RequirePermission("system:settings")
    @RateLimit("upload")
    @BodyLimit("5MB")
    View uploadForm(Page page, Form<Picture> form, @RequestPart MultipartFile file) {
        return SettingsPage.submit(page, form, unused -> upload(file), "notice.saved");
    }

    @PostMapping("/admin/settings/logo/delete")
    @RequireAdmin
    @RequirePermission("system:settings")
    View removeForm(Page page) {
        remove();
        return page.redirect("/admin/settings", "notice.saved");
    }
}
