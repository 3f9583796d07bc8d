package org.example.desk;

import dev.genkan.account.Accounts;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.plan.PlanSource;
import java.util.Optional;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** An application with a route behind each kind of guard. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class Desk {
    @Bean
    static PlanSource billing(Accounts accounts) {
        return userId -> accounts.find(userId).orElseThrow().username().equals("billed")
                ? Optional.of("standard")
                : Optional.empty();
    }

    @GetMapping("/api/name")
    String name(CurrentUser user) {
        return user.username();
    }

    @PostMapping("/api/notes")
    @RequireSession
    void write() {}

    @GetMapping({"/api/reports", "/reports"})
    @RequireAdmin
    void forAdmins() {}

    @GetMapping("/api/people")
    @RequirePermission("users:read")
    void byPermission() {}

    @GetMapping("/api/figures")
    @PreAuthorize("hasAuthority('PLAN_premium')")
    public String byPlan() {
        return "figures";
    }
}
