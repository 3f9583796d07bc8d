package dev.genkan.hub;

import static dev.genkan.hub.Visits.card;
import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.save;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.genkan.hub.directory.Listings;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.Plans;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

class OperationsTest {
    private final Server server = hub(Storage.SQLITE);

    @Test
    void metricsNameRoutesAndNoIdsAndAreNotPublic() {
        Client user = server.newUser();
        String id = save(user, "a", "https://a.test/");
        card(user, id);

        assertThat(server.admin().get("/api/admin/metrics").expect(200).text())
                .contains(
                        "http_server_requests_seconds_count{status=\"200\",uri=\"/api/cards/{id}\"}",
                        "jvm_memory_used_bytes")
                .doesNotContain("/api/cards/" + id);
        server.guest().get("/api/admin/metrics").expect(401);
        user.get("/api/admin/metrics").expect(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/?q=link",
                "/api/cards",
                "/api/tags",
                "/history",
                "/directory?search=counted",
                "/directory/mine",
                "/api/items?search=counted",
                "/admin/items",
                "/admin/audit"
            })
    void aPagesQueriesDoNotGrowWithItsRows(String path) {
        Client user = server.newUser();
        server.bean(Plans.class)
                .assign(
                        user.id(),
                        server.bean(PlanCatalog.class).find("premium").orElseThrow(),
                        null);
        Client reader = path.startsWith("/admin") ? server.admin() : user;
        IntConsumer addRows = n -> {
            save(user, "link", "https://example.org/" + n, "tag " + n);
            Stream.of(user, server.newUser())
                    .forEach(owner -> Listings.listed(server, owner, Listings.item("Counted", "category", "Counted")));
        };
        addRows.accept(0);
        reader.get(path);
        long few = queries(() -> reader.get(path).expect(200));

        IntStream.range(1, 4).forEach(addRows);
        reader.get(path);

        assertThat(queries(() -> reader.get(path).expect(200))).isPositive().isEqualTo(few);
    }

    private static long queries(Runnable request) {
        Logger jdbc = (Logger) LoggerFactory.getLogger(JdbcTemplate.class);
        ListAppender<ILoggingEvent> log = new ListAppender<>() {
            @Override
            protected synchronized void append(ILoggingEvent event) {
                if (event.getThreadName().startsWith("http-")
                        && event.getMessage().matches("(?s)Executing (prepared )?SQL \\w+ \\[.*")) {
                    super.append(event);
                }
            }
        };
        log.start();
        jdbc.addAppender(log);
        jdbc.setAdditive(false);
        jdbc.setLevel(Level.DEBUG);
        try {
            request.run();
            return log.list.size();
        } finally {
            jdbc.setLevel(null);
            jdbc.setAdditive(true);
            jdbc.detachAppender(log);
        }
    }
}
