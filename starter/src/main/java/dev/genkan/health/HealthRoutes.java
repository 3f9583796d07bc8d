package dev.genkan.health;

import dev.genkan.Internal;
import dev.genkan.guard.Public;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.storage.Database;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Internal
@StarterRoutes
public final class HealthRoutes {
    private final Database database;

    HealthRoutes(Database database) {
        this.database = database;
    }

    @GetMapping("/api/health")
    @Public
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    Map<String, String> health() {
        database.sql("SELECT count(*) FROM genkan_setting").query(Long.class).single();
        return Map.of("status", "ok");
    }
}
