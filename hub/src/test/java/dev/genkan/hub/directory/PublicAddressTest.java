package dev.genkan.hub.directory;

import static dev.genkan.hub.directory.Listings.MINE;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.member;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Hub;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A hub whose proxy does not pass the visitor's Host on. */
class PublicAddressTest {
    @AutoClose
    private static final Server SERVER = Server.start(Hub.class, List.of("genkan.url=http://links.example"));

    @Test
    void theSiteIsNotItsOwnReferrer() {
        Client member = member(SERVER, "premium");
        String id = listed(SERVER, member, item("Counted"));

        for (String from : List.of("http://links.example/directory", "https://news.example/")) {
            SERVER.guest().with("Referer", from).get("/directory/items/" + id).expect(200);
        }

        assertThat(member.get(MINE + "/" + id + "/referrers").items("host")).containsExactly("news.example");
    }

    @Test
    void theApiIsDescribedAtThePublicAddress() {
        assertThat(SERVER.guest().get("/api/openapi.json").json().get("servers").findValuesAsString("url"))
                .containsExactly("http://links.example");
    }
}
