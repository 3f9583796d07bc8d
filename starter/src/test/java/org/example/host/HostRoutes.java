package org.example.host;

import dev.genkan.body.BodyLimit;
import dev.genkan.confirmation.RequireAdminPassword;
import dev.genkan.guard.Public;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.ratelimit.RateLimit;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

@RestController
class HostRoutes {
    @GetMapping({"/", "/inner"})
    View privatePage(Page page, CurrentUser user) {
        return page.tell("Inside", "Hello, " + user.username());
    }

    @GetMapping("/reports")
    @RequireAdmin
    View adminPage(Page page) {
        return page.tell("Reports", "For administrators");
    }

    @GetMapping("/api/visitor")
    @Public
    Map<String, String> visitor(Optional<CurrentUser> user, HttpServletRequest request) {
        return Map.of("name", user.map(CurrentUser::username).orElse("guest"), "address", request.getRemoteAddr());
    }

    @RequestMapping("/api/echo")
    Map<String, Object> echo(@RequestBody Map<String, Object> body) {
        return body;
    }

    @PostMapping("/api/files")
    @BodyLimit("2KB")
    @RateLimit("upload")
    Map<String, Long> upload(@RequestParam MultipartFile file) {
        return Map.of("size", file.getSize());
    }

    @GetMapping("/api/reports")
    @RequireAdmin
    Map<String, String> forAdmins(CurrentUser user) {
        return Map.of("owner", user.ownerId());
    }

    @PostMapping("/api/reports/purge")
    @RequireAdminPassword
    Map<String, Object> dangerous(@RequestBody Map<String, Object> body) {
        return Map.of("purged", body.get("what"));
    }

    @PostMapping("/reports/purge")
    @RequireAdminPassword
    Map<String, Object> dangerousForm(@RequestParam String what) {
        return Map.of("purged", what);
    }

    @GetMapping(path = "/plain", produces = "text/html")
    String pageOfItsOwn() {
        return """
                <script src="/genkan/csrf.js"></script>
                <form method="post" action="/notes"><input name="text" value="hello"><button>Send</button></form>""";
    }

    @PostMapping(path = "/notes", produces = "text/plain")
    String note(@RequestParam String text) {
        return "noted " + text;
    }

    @GetMapping("/welcome")
    @Public
    @Localized
    String inEveryLanguage(Locale locale) {
        return locale.getLanguage();
    }

    @GetMapping("/api/people")
    @RequirePermission("users:read")
    Map<String, String> byPermission() {
        return Map.of();
    }

    @GetMapping("/api/figures")
    @PreAuthorize("hasAuthority('analytics:read')")
    Map<String, String> byExpression() {
        return Map.of();
    }
}
