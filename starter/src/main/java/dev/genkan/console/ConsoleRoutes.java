package dev.genkan.console;

import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.route.StarterRoutes;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireAdmin
final class ConsoleRoutes {

    @GetMapping("/admin")
    View dashboard(Page page) {
        return page.show(page.text("console.dashboard"), page.template("console/dashboard", Map.of()))
                .layout(Screen.Layout.CONSOLE);
    }

    @GetMapping("/admin/settings")
    @RequirePermission("system:settings")
    View settings(Page page) {
        return SettingsPage.show(page);
    }
}
