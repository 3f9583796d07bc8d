package dev.genkan.hub.linkding;

import static dev.genkan.hub.linkding.App.BOOKMARKS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.genkan.hub.Hub;
import dev.genkan.hub.Visits;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A hub with its rate limits on, and a site on loopback for it to read. */
class PageReadsTest {
    private static final List<String> ASKED = new CopyOnWriteArrayList<>();
    private static HttpServer site;
    private static Server hub;

    @BeforeAll
    static void start() throws IOException {
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", PageReadsTest::answer);
        site.start();
        hub = Server.start(
                Hub.class,
                List.of(
                        "genkan.url=https://links.example.org",
                        "genkan.rate-limit.enabled=true",
                        "genkan.fetch.enabled=true",
                        "genkan.fetch.allowed-ranges=127.0.0.1"));
    }

    @AfterAll
    static void stop() {
        hub.close();
        site.stop(0);
    }

    @BeforeEach
    void startANewMinute() {
        hub.clock().advance(Duration.ofMinutes(1));
    }

    @Test
    void aCheckReadsThePageOnceUnlessAskedAgain() {
        App app = App.on(hub);

        assertThat(app.check(url("/once")).at("/metadata/title").asString()).isEqualTo("Its title");
        assertThat(app.check(url("/once")).at("/metadata/description").asString())
                .isEqualTo("About it");
        assertThat(ASKED).containsOnlyOnce("/once");
        app.read(BOOKMARKS + "check/?ignore_cache=true&url=" + url("/once"));
        assertThat(ASKED).filteredOn("/once"::equals).hasSize(2);
    }

    @Test
    void emptyTextsAreFilledInTheSameStepUnlessScrapingIsOff() throws InterruptedException {
        App app = App.on(hub);

        JsonNode filled = app.api()
                .post(BOOKMARKS, Map.of("url", url("/a"), "title", "Mine"))
                .expect(201)
                .json();
        assertThat(filled.get("title").asString()).isEqualTo("Mine");
        assertThat(filled.get("description").asString()).isEqualTo("About it");
        assertThat(app.steps()).isOne();

        JsonNode bare = app.save(Map.of("url", url("/b")));
        Supplier<String> icon = () ->
                Visits.card(app.user(), bare.get("id").asString()).get("icon").asString();
        for (int tries = 0; tries < 50 && icon.get().isEmpty(); tries++) {
            Thread.sleep(200);
        }
        assertThat(icon.get()).startsWith("/api/assets/");
        assertThat(app.read(App.pathOf(bare))).isEqualTo(bare);
        assertThat(bare.get("title").asString()).isEmpty();

        app.api().post(BOOKMARKS, Map.of("url", url("/a"))).expect(201);
        app.api().post(BOOKMARKS, Map.of("url", url("/b"))).expect(201);
        assertThat(app.titles("")).containsExactly("Its title", "Mine");
        assertThat(app.read(BOOKMARKS + "?limit=1").get("next").asString())
                .startsWith("https://links.example.org" + BOOKMARKS);
    }

    @Test
    void switchingTabsMeetsNoLimitWhilePageReadsDo() {
        App app = App.on(hub);

        for (int tab = 0; tab < 120; tab++) {
            assertThat(app.check(url("/tab" + tab)).at("/metadata/title").isNull())
                    .isEqualTo(tab >= 30);
        }
        app.api().post(BOOKMARKS, Map.of("url", url("/tab-saved"))).expect(201);
        assertThat(ASKED).filteredOn(path -> path.startsWith("/tab")).hasSize(30);

        for (int call = 121; call < 600; call++) {
            hub.bean(RateLimits.class).check("linkding", "127.0.0.1");
        }
        Answer refused = app.api().get(BOOKMARKS).expect(429);
        assertThat(refused.json().propertyNames()).containsExactly("detail");
        assertThat(refused.header("Retry-After")).isNotEmpty();
    }

    @Test
    void withFetchingOffNothingIsRead() {
        App app = App.on(Storage.SQLITE);

        assertThat(app.check(url("/off")).at("/metadata/title").isNull()).isTrue();
        app.api().post(BOOKMARKS, Map.of("url", url("/off"))).expect(201);
        assertThat(ASKED).doesNotContain("/off");
    }

    private static String url(String path) {
        return "http://127.0.0.1:" + site.getAddress().getPort() + path;
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        ASKED.add(path);
        byte[] body = path.equals("/favicon.ico")
                ? Pictures.png(16, 16)
                : "<title>Its title</title><meta name=description content='About it'>".getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "text/html");
        exchange.sendResponseHeaders(200, body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }
}
