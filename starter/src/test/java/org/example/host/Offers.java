package org.example.host;

import dev.genkan.permission.Permission;
import dev.genkan.permission.PermissionGroup;
import dev.genkan.permission.PermissionSet;
import dev.genkan.plan.Feature;
import dev.genkan.plan.Limit;
import dev.genkan.plan.Plan;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.PlanGuard;
import dev.genkan.plan.RequireFeature;
import dev.genkan.role.Role;
import dev.genkan.validation.Holds;
import dev.genkan.validation.OneOrMany;
import dev.genkan.validation.Sent;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** An application's own permission, role, plans and request rules. */
@RestController
public class Offers {
    public static final Permission PUBLISH = new Permission("posts", "publishNow");
    public static final Feature VIDEO = new Feature("video");
    public static final Limit SEATS = new Limit("seats");

    record Trip(
            @OneOrMany @Size(min = 1) List<String> stops, Integer from, Integer to, Sent<@Size(max = 5) String> note) {
        @Holds(at = "to", message = "{validation.bothOrNeither}")
        boolean isPaired() {
            return (from == null) == (to == null);
        }
    }

    @Bean
    static PermissionGroup postPermissions() {
        return PermissionGroup.of("posts", "file", PUBLISH);
    }

    @Bean
    static Role publisher() {
        return new Role("publisher", "Publisher", "", false, PermissionSet.of(PUBLISH));
    }

    @Bean
    static PlanCatalog plans() {
        Plan standard = Plan.named("standard").with(SEATS, 5);
        return PlanCatalog.of(
                Plan.named("free").with(SEATS, 1),
                standard,
                standard.extendedAs("premium").with(VIDEO).with(SEATS, 100));
    }

    @GetMapping({"/video", "/api/video"})
    @RequireFeature("video")
    Map<String, String> video() {
        return Map.of();
    }

    @GetMapping("/api/seats")
    Map<String, String> seats(PlanGuard plan, @RequestParam long wanted) {
        plan.require(SEATS, wanted);
        return Map.of();
    }

    @PostMapping("/api/trips")
    Map<String, Object> trip(@Valid @RequestBody Trip trip) {
        return Map.of("stops", trip.stops(), "note", trip.note().orElse("kept", "cleared"));
    }
}
