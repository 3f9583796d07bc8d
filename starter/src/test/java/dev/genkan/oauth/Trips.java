package dev.genkan.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.oauth.standin.StandIn;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.List;
import java.util.stream.Stream;
import org.example.host.Visits;

/** A browser's way to a provider and back. */
final class Trips {
    static final String ARRIVED = "/login?oauth=success";

    private Trips() {}

    static String location(Answer answer) {
        return answer.expect(302).header("Location");
    }

    /** The address to which the provider sends the browser back. */
    static String atProvider(String url) {
        assertThat(url).startsWith("http://127.0.0.1:");
        return location(Client.at("").get(url));
    }

    /** The same as a path, for a trip that begins at this provider's id, with any query. */
    static String callback(Client browser, String provider) {
        String back = atProvider(location(browser.get("/api/auth/oauth/" + provider)));
        return back.substring(back.indexOf("/api/auth/"));
    }

    /** Where the whole trip ends. */
    static String through(Client browser, String provider) {
        return location(browser.get(callback(browser, provider)));
    }

    static String through(Client browser, StandIn provider) {
        return through(browser, provider.id());
    }

    static Client arrived(Server server, StandIn provider) {
        Client browser = server.guest();
        assertThat(through(browser, provider)).isEqualTo(ARRIVED);
        return browser;
    }

    static String idOf(Client browser) {
        return Visits.me(browser).get("id").asString();
    }

    static String error(String code, String provider) {
        return "/auth/error?error=" + code + "&provider=" + provider;
    }

    /** A new guest's trip ends on the error page, with no session and no new account. */
    static void assertFails(Server server, String provider, String code) {
        long before = accounts(server);
        Client browser = server.guest();
        assertThat(through(browser, provider)).isEqualTo(error(code, provider.split("\\?")[0]));
        Visits.assertSignedOut(browser);
        assertThat(accounts(server)).isEqualTo(before);
    }

    static long accounts(Server server) {
        return server.bean(Database.class)
                .sql("SELECT count(*) FROM genkan_user")
                .query(Long.class)
                .single();
    }

    static String lastFailure(Server server) {
        return server.admin()
                .get("/api/admin/audit?search=provider.failed")
                .items("detail")
                .get(0);
    }

    static List<String> joined(List<String> first, String... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }
}
