package dev.genkan.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;

import dev.genkan.identity.SessionCache;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.example.host.Host;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;

class PlansTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Configuration(proxyBeanMethods = false)
    @Import(Host.class)
    static class Billed {
        static final Map<String, String> PAID = new ConcurrentHashMap<>();

        @Bean
        PlanSource billing() {
            return userId -> Optional.ofNullable(PAID.get(userId));
        }
    }

    @Test
    void aRefusalNamesTheFeatureAndBothPlans() {
        Client user = server.newUser();

        assertThat(named(user.get("/api/video"))).containsExactly("video", "free", "premium");
        assertThat(named(user.get("/api/seats?wanted=5"))).containsExactly("seats", "free", "standard");
        assertThat(named(user.get("/api/seats?wanted=101"))).containsExactly("seats", "free", "");
        user.get("/api/seats?wanted=1").expect(200);
        server.guest().get("/api/video").expect(401);
    }

    @Test
    void aPagePromptsToUpgrade() {
        Document prompt = server.newUser().get("/video").expect(403).html();

        assertThat(prompt.select("main").text())
                .contains("Upgrade to go on", "The Free plan does not include “video”. This needs the Premium plan.");
        assertThat(prompt.select("main .primary").attr("href")).isEqualTo("/plans");
    }

    @Test
    void aPlanEndsOnTimeAndBillingOverrulesIt() {
        try (Server own = Server.start(Billed.class, Storage.SQLITE.fresh())) {
            Client user = own.newUser();
            Instant until = own.clock().instant().plusSeconds(60);
            own.admin()
                    .put(
                            "/api/admin/users/" + user.id() + "/plan",
                            Map.of("plan", "premium", "until", until.toString()))
                    .expect(200);
            user.get("/api/video").expect(200);

            own.clock().advance(Duration.ofSeconds(61));
            user.get("/api/video").expect(403);

            Billed.PAID.put(user.id(), "standard");
            own.bean(SessionCache.class).invalidateUser(user.id());
            assertThat(me(user).get("plan").asString()).isEqualTo("standard");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gold,,plan",
        "premium,2020-01-01,until",
        "premium,soon,until",
        "premium,2999-13-01,until",
        "premium,+999999999-12-31,until"
    })
    void aBadPlanOrEndNamesItsField(String plan, String until, String field) {
        Answer answer = server.admin()
                .put(
                        "/api/admin/users/" + server.admin().id() + "/plan",
                        Map.of("plan", plan, "until", until == null ? "" : until));

        assertThat(errors(answer, field)).hasSize(1);
    }

    private static List<String> named(Answer refusal) {
        JsonNode problem = refusal.expect(403).json();
        return Stream.of("feature", "currentPlan", "requiredPlan")
                .map(name -> problem.path(name).asString(""))
                .toList();
    }
}
