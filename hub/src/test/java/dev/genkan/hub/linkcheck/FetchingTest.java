package dev.genkan.hub.linkcheck;

import static dev.genkan.hub.Visits.names;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static dev.genkan.hub.Visits.search;
import static dev.genkan.hub.Visits.total;
import static dev.genkan.hub.Visits.upload;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.genkan.hub.Hub;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Owner;
import dev.genkan.outbound.FetchFailure;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Previews and link checks against a site on loopback. */
class FetchingTest {
    private static final List<String> ASKED = new CopyOnWriteArrayList<>();
    private static final Map<Storage, Server> HUBS = new EnumMap<>(Storage.class);
    private static HttpServer site;

    @BeforeAll
    static void startSite() throws IOException {
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", FetchingTest::answer);
        site.start();
    }

    @AfterAll
    static void stop() {
        HUBS.values().forEach(Server::close);
        site.stop(0);
    }

    @Test
    void anAddressIsEnoughAndWhatArrivesIsNoStep() {
        Client user = fetching(Storage.SQLITE).newUser();
        Page page = Chromium.open(user, 1200, 800);
        page.navigate("/");

        page.evaluate("""
            url => { const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', url);
                document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true})); }""", url("/200"));

        page.waitForSelector(".card img.tile");
        JsonNode card = user.get("/api/cards").json().at("/items/0");
        assertThat(List.of(card.get("name").asString(), card.get("description").asString()))
                .containsExactly("Crème <b> & co", "About it");
        assertThat(user.get(card.get("icon").asString()).bytes()).isEqualTo(Pictures.png(16, 16));
        assertThat(search(user, "creme")).hasSize(1);
        user.post("/api/undo", Map.of()).expect(200);
        assertThat(total(user)).isZero();
        user.post("/api/redo", Map.of()).expect(200);
        assertThat(user.get("/api/cards").json().at("/items/0")).isEqualTo(card);
    }

    @OnBothDatabases
    void theScheduleFindsDeadLinksAndCallsNoOtherDead(Storage storage) {
        Server hub = fetching(storage);
        Client user = hub.newUser();
        String query = "?" + user.username();
        upload(
                        user,
                        "",
                        String.join(
                                "\n",
                                url("/200" + query),
                                url("/403" + query),
                                url("/404" + query),
                                url("/503" + query),
                                url("/200" + query).replace("127.0.0.1", "127.0.0.2")))
                .expect(200);

        Together.run(2, node -> round(hub));
        assertThat(user.get("/api/cards").items("linkStatus"))
                .containsExactly("alive", "alive", "dead", "failing", "unchecked");
        assertThat(user.get("/api/cards").items("icon").get(0)).startsWith("/api/assets/");
        round(hub);
        assertThat(ASKED).containsOnlyOnce("/404" + query);

        hub.clock().advance(Duration.ofDays(8));
        round(hub);
        assertThat(user.get("/api/cards?status=dead").items("url"))
                .containsExactly(url("/404" + query), url("/503" + query));
        assertThat(user.get("/").html().select("#view-dead small").text()).isEqualTo("2");
        assertThat(user.get("/api/history").items("id")).hasSize(1);
    }

    @Test
    void aCheckOnRequestAnswersAtOnceAndANewAddressStartsAfresh() {
        Client user = fetching(Storage.SQLITE).newUser();
        String id = save(user, "mine", url("/503"));

        assertThat(user.post("/api/cards/" + id + "/check", Map.of())
                        .json()
                        .get("linkStatus")
                        .asString())
                .isEqualTo("dead");
        assertThat(user.patch("/api/cards/" + id, Map.of("url", url("/200")))
                        .json()
                        .get("linkStatus")
                        .asString())
                .isEqualTo("unchecked");
        user.post("/api/assets/icon", Map.of("url", url("/200"))).expect(201);
    }

    @Test
    void allLinksAreCheckedOnRequest() throws InterruptedException {
        Client user = fetching(Storage.SQLITE).newUser();
        upload(user, "", url("/410")).expect(200);

        user.post("/api/cards/check", Map.of()).expect(202);

        for (int tries = 0; tries < 600 && names(user, "status=dead").isEmpty(); tries++) {
            Thread.sleep(50);
        }
        assertThat(names(user, "status=dead")).hasSize(1);
    }

    @Test
    void aHostGetsItsPauseBetweenChecks() {
        Server hub = fetching(Storage.SQLITE);
        Client user = hub.newUser();
        upload(user, "", url("/200?paused")).expect(200);
        Owner owner = new Owner(user.id(), user.id());
        Card card = hub.bean(Cards.class).withAddress(owner, url("/200?paused")).orElseThrow();
        Duration pause = Duration.ofMillis(200);
        LinkChecks checks = new LinkChecks(
                hub.bean(Database.class),
                hub.bean(OutboundClient.class),
                new LinkCheckProperties(Duration.ofDays(7), pause),
                hub.clock());
        long began = System.nanoTime();

        Together.run(4, thread -> checks.check(owner, card));

        assertThat(Duration.ofNanos(System.nanoTime() - began)).isGreaterThanOrEqualTo(pause.multipliedBy(3));
        assertThat(ASKED).filteredOn("/200?paused"::equals).hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void withFetchingOffNothingIsAsked() {
        Client user = newUser(Storage.SQLITE);
        String id = save(user, "", url("/200?off"));

        assertThat(user.post("/api/cards/" + id + "/check", Map.of())
                        .expect(409)
                        .code())
                .isEqualTo("SWITCHED_OFF");
        assertThat(ASKED).doesNotContain("/200?off");
    }

    @ParameterizedTest
    @CsvSource({"attic,UNCHECKED", "nas.local,UNCHECKED", "gone.example,FAILING"})
    void aHomeNetworksNameIsNotTheServersToJudge(String host, Verdict verdict) {
        assertThat(Verdict.of(FetchFailure.Reason.UNKNOWN_HOST, host)).isEqualTo(verdict);
    }

    private static boolean round(Server hub) {
        hub.bean(Rounds.class).continueSchedule();
        return true;
    }

    private static Server fetching(Storage storage) {
        return HUBS.computeIfAbsent(
                storage,
                unused -> Server.start(
                        Hub.class,
                        Stream.concat(
                                        storage.fresh().stream(),
                                        Stream.of(
                                                "genkan.fetch.enabled=true",
                                                "genkan.fetch.allowed-ranges=127.0.0.1",
                                                "genkan.link-check.pause=1ms"))
                                .toList()));
    }

    private static String url(String path) {
        return "http://127.0.0.1:" + site.getAddress().getPort() + path;
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        ASKED.add(exchange.getRequestURI().toString());
        byte[] body = path.equals("/mark.png")
                ? Pictures.png(16, 16)
                : "<meta charset=iso-8859-1><title>Crème &lt;b>\n &amp; co</title><meta name=description content='About it'><link rel='shortcut icon' href=mark.png>"
                        .getBytes(ISO_8859_1);
        exchange.getResponseHeaders().add("Content-Type", "text/html");
        exchange.sendResponseHeaders(path.matches("/\\d+") ? Integer.parseInt(path.substring(1)) : 200, body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }
}
