package org.example.host;

import dev.genkan.foreign.ForeignApi;
import dev.genkan.identity.CurrentUser;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** An API whose clients were written for another product. */
@RestController
class LegacyRoutes {

    @Bean
    static ForeignApi legacyApi() {
        return new ForeignApi("/legacy/**", "Key", (refusal, page) -> Map.of("fault", refusal.code()));
    }

    @RequestMapping("/legacy/me")
    String me(CurrentUser user) {
        return user.username();
    }
}
