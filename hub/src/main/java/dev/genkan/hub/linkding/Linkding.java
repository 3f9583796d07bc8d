package dev.genkan.hub.linkding;

import dev.genkan.foreign.ForeignApi;
import dev.genkan.hub.collection.Owner;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Where the API is, whom it admits and how it refuses. */
@Configuration(proxyBeanMethods = false)
class Linkding {
    static final String BASE = "/linkding";
    static final String API = BASE + "/api";
    static final String RATE_LIMIT = "linkding";

    /** The release whose API this is. Clients may decide by it which features to use. */
    static final String VERSION = "1.46.2";

    @Bean
    ForeignApi linkdingApi() {
        return new ForeignApi(API + "/**", "Token", Linkding::errorBody);
    }

    /** Always the user's default collection: an extension shares its cookies with pages on which another is chosen. */
    static Owner owner(CurrentUser user) {
        return new Owner(user.ownerId(), user.username());
    }

    private static Object errorBody(Refusal refusal, Page page) {
        if (refusal.errors().isEmpty()) {
            String own = "linkding.error." + refusal.code();
            return Map.of("detail", page.hasText(own) ? page.text(own) : page.text(refusal.detail()));
        }
        Map<String, List<String>> byField = new LinkedHashMap<>();
        refusal.errors()
                .forEach((field, messages) ->
                        byField.put(field, messages.stream().map(page::text).toList()));
        return byField;
    }
}
