package dev.genkan.location;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class LocationTest {
    private static final String PATH = "/api/user/location";
    private static final Map<String, Object> KYOTO = Map.of(
            "defaultLatitude",
            35.0116,
            "defaultLongitude",
            135.7681,
            "defaultCity",
            " Kyoto ",
            "defaultCountry",
            "Japan");

    @OnBothDatabases
    void othersSeeOnlyWhatTheUserChose(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Locations locations = server.bean(Locations.class);
        Client user = server.newUser();

        assertThat(user.patch(PATH, KYOTO)
                        .expect(200)
                        .json()
                        .get("locationPrivacy")
                        .asString())
                .isEqualTo("private");
        assertThat(locations.shown(user.id())).isEmpty();
        user.patch(PATH, Map.of("locationPrivacy", "city")).expect(200);
        assertThat(locations.shown(user.id())).contains(new Location(null, null, "Kyoto", "Japan"));
        user.patch(PATH, Map.of("locationPrivacy", "exact")).expect(200);
        assertThat(locations.shown(user.id())).contains(new Location(35.0116, 135.7681, "Kyoto", "Japan"));
        user.patch(PATH, "{\"defaultLatitude\": null, \"defaultLongitude\": null, \"defaultCity\": \" \"}")
                .expect(200);
        assertThat(locations.shown(user.id())).contains(new Location(null, null, null, "Japan"));

        server.bean(Accounts.class).delete(user.id());
        assertThat(locations.shown(user.id())).isEmpty();
    }

    @Test
    void aBadValueIsNamedAndChangesNothing() {
        Client user = Server.shared(Host.class, Storage.SQLITE).newUser();
        String before = user.patch(PATH, KYOTO).expect(200).text();
        Map<Object, String> faults = Map.of(
                Map.of("defaultLatitude", 90.01, "defaultLongitude", 0),
                "defaultLatitude",
                Map.of("defaultLatitude", "NaN", "defaultLongitude", 0),
                "defaultLatitude",
                Map.of("defaultLatitude", 0, "defaultLongitude", -180.5),
                "defaultLongitude",
                Map.of("defaultLatitude", 1),
                "defaultLongitude",
                "{\"defaultLatitude\": null}",
                "defaultLongitude",
                "{\"defaultLatitude\": null, \"defaultLongitude\": 1}",
                "defaultLatitude",
                Map.of("defaultCity", "x".repeat(201)),
                "defaultCity",
                Map.of("defaultCountry", "x".repeat(101)),
                "defaultCountry",
                Map.of("locationPrivacy", "public"),
                "locationPrivacy");

        faults.forEach((body, field) -> assertThat(
                        user.patch(PATH, body).expect(400).json().get("errors").propertyNames())
                .as("%s", body)
                .containsExactly(field));
        assertThat(user.get(PATH).text()).isEqualTo(before);
    }

    @Test
    void theProfileKeepsWhatWasTyped() {
        Client user = Server.shared(Host.class, Storage.SQLITE).newUser();
        var refused = user.form(
                        "/profile/location", "defaultLatitude", "-90", "defaultLongitude", "", "defaultCity", "<b>Pole")
                .expect(400)
                .html();
        assertThat(refused.select("#defaultLongitude-help").text()).contains("neither of the two");
        assertThat(refused.select("#defaultCity").val()).isEqualTo("<b>Pole");

        user.form("/profile/location", "defaultLatitude", "-90", "defaultLongitude", "180")
                .expect(303);
        assertThat(user.get("/profile").html().select("#defaultLongitude").val())
                .isEqualTo("180.0");
    }
}
