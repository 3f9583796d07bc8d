package org.example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The starter as a guest in {@link Shop}. */
class OwnPartsTest {
    private static final Map<Storage, Server> SHOPS = new EnumMap<>(Storage.class);

    @TempDir
    static Path folder;

    @AfterAll
    static void close() {
        SHOPS.values().forEach(Server::close);
    }

    @OnBothDatabases
    void accountsAreInTheApplicationsDatabaseAndEachSideHasItsOwnHistory(Storage storage) {
        Server shop = shop(storage);
        Client user = shop.newUser();

        shop.restart();

        user.get("/orders").expect(200);
        assertThat(column(shop, "SELECT id FROM genkan_user")).contains(user.id());
        assertThat(column(shop, "SELECT script FROM flyway_schema_history")).containsExactly("V1__orders.sql");
        assertThat(column(shop, "SELECT script FROM genkan_schema_history"))
                .contains("V1__accounts.sql")
                .doesNotContain("V1__orders.sql");
    }

    @OnBothDatabases
    void theApplicationsTransactionTakesAnAccountBackWithIt(Storage storage) {
        Server shop = shop(storage);

        Answer failed = shop.newUser().form("/members", "name", "late");

        assertThat(failed.expect(409).text()).isEqualTo("Sorry: The club is full");
        assertThat(shop.bean(Accounts.class).findByLogin("late")).isEmpty();
    }

    @OnBothDatabases
    void aThymeleafFormGetsItsCsrfToken(Storage storage) {
        Client user = shop(storage).newUser().withoutCsrf();
        String token = user.get("/orders")
                .expect(200)
                .html()
                .select("input[name=_csrf]")
                .val();

        user.form("/orders", "item", "no token").expect(403);
        shop(storage)
                .newUser()
                .withoutCsrf()
                .form("/orders", "item", "stolen token", "_csrf", token)
                .expect(403);
        user.form("/orders", "item", "tea", "_csrf", token).expect(302);

        assertThat(user.get("/orders").html().select("li").eachText()).containsExactly("tea");
    }

    @OnBothDatabases
    void eachSideKeepsItsOwnTexts(Storage storage) {
        Client user = shop(storage).newUser();
        Document orders = user.get("/orders").expect(200).html();
        Document signIn = shop(storage).guest().get("/login").expect(200).html();

        assertThat(orders.select("h1").text()).isEqualTo("Orders of " + user.username());
        assertThat(orders.title()).isEqualTo("Enter the shop");
        assertThat(signIn.select("h1").text()).isEqualTo("Sign in");
    }

    @OnBothDatabases
    void theApplicationAnswersItsOwnFailures(Storage storage) {
        Client browser = shop(storage).newUser().with("Accept", "text/html");

        assertThat(shop(storage).guest().get("/stock").expect(409).text()).isEqualTo("Sorry: Nothing is in stock");
        assertThat(heading(browser.get("/missing").expect(404))).isEqualTo("Our own page for 404");
        assertThat(heading(browser.form("/orders").expect(400))).isEqualTo("Our own page for 400");
    }

    @OnBothDatabases
    void theStarterAnswersItsOwnFailures(Storage storage) {
        Client guest = shop(storage).guest();

        assertThat(guest.post("/api/auth/login", "{").expect(400).code()).isEqualTo("MALFORMED_REQUEST");
        assertThat(guest.post("/api/auth/login", Map.of("login", "nobody", "password", "wrong"))
                        .expect(401)
                        .code())
                .isEqualTo("GENERIC_ERROR");
        assertThat(guest.get("/orders").expect(302).header("Location")).isEqualTo("/auth/signin?callbackUrl=%2Forders");
    }

    @OnBothDatabases
    void aChainOfTheApplicationsIsLeftAlone(Storage storage) {
        Server shop = shop(storage);
        Client partner = basic(shop, "carrier", "parcels");

        assertThat(partner.form("/partner/name").expect(200).text()).isEqualTo("carrier");
        assertThat(shop.guest().get("/partner/name").expect(401).header("WWW-Authenticate"))
                .startsWith("Basic");
        basic(shop, "carrier", "wrong").get("/partner/name").expect(401);
        shop.admin().get("/partner/name").expect(401);
        partner.get("/api/auth/session").expect(401);
    }

    @OnBothDatabases
    void aChainThatAppliesGenkanKnowsItsUsersAndKeepsItsRules(Storage storage) {
        Server shop = shop(storage);

        shop.guest().get("/staff/hours").expect(200);
        assertThat(shop.guest().get("/staff/name").expect(302).header("Location"))
                .startsWith("/auth/signin");
        assertThat(shop.newUser().get("/staff/name").expect(302).header("Location"))
                .startsWith("/unauthorized");
        assertThat(shop.admin().form("/staff/name").expect(200).text())
                .isEqualTo(shop.admin().id());
        shop.admin().withoutCsrf().form("/staff/name").expect(403);
    }

    private static Server shop(Storage storage) {
        return SHOPS.computeIfAbsent(storage, unused -> {
            Server shop = Server.start(
                    Shop.class, List.of("spring.profiles.active=shop", "shop.database=" + jdbcUrl(storage)));
            shop.admin();
            return shop;
        });
    }

    private static String jdbcUrl(Storage storage) {
        return storage.fresh().stream()
                .filter(property -> property.startsWith("genkan.database-url="))
                .map(property -> URI.create(property.split("=", 2)[1]))
                .map(url -> "jdbc:postgresql://127.0.0.1:" + url.getPort() + url.getPath() + "?user=postgres")
                .findFirst()
                .orElse("jdbc:sqlite:" + folder.resolve("shop.sqlite"));
    }

    private static Client basic(Server shop, String name, String password) {
        return shop.guest().with("Authorization", "Basic " + HttpHeaders.encodeBasicAuth(name, password, UTF_8));
    }

    private static List<String> column(Server shop, String sql) {
        return shop.bean(JdbcClient.class).sql(sql).query(String.class).list();
    }

    private static String heading(Answer page) {
        return page.html().select("h1").text();
    }
}
