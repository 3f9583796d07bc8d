package dev.genkan.hub.linkding;

import dev.genkan.guard.Public;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.storage.Database;
import java.util.Map;
import org.springframework.dao.DataAccessException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LinkdingStatusApi {
    private static final Map<String, Object> PROFILE = Map.ofEntries(
            Map.entry("theme", "auto"),
            Map.entry("bookmark_date_display", "relative"),
            Map.entry("bookmark_link_target", "_blank"),
            Map.entry("web_archive_integration", "disabled"),
            Map.entry("tag_search", "lax"),
            Map.entry("enable_sharing", false),
            Map.entry("enable_public_sharing", false),
            Map.entry("enable_favicons", false),
            Map.entry("display_url", false),
            Map.entry("permanent_notes", false),
            Map.entry("search_preferences", Map.of()),
            Map.entry("version", Linkding.VERSION));

    private final Database database;

    LinkdingStatusApi(Database database) {
        this.database = database;
    }

    @GetMapping({Linkding.API + "/user/profile", Linkding.API + "/user/profile/"})
    @RateLimit(Linkding.RATE_LIMIT)
    Map<String, Object> profile() {
        return PROFILE;
    }

    @GetMapping(Linkding.BASE + "/health")
    @Public
    ResponseEntity<Map<String, String>> health() {
        try {
            database.sql("SELECT count(*) FROM hub_link_round")
                    .query(Long.class)
                    .single();
            return ResponseEntity.ok(Map.of("version", Linkding.VERSION, "status", "healthy"));
        } catch (DataAccessException down) {
            return ResponseEntity.internalServerError()
                    .body(Map.of("version", Linkding.VERSION, "status", "unhealthy"));
        }
    }
}
