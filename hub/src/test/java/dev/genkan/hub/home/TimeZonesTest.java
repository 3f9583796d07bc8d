package dev.genkan.hub.home;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.TimeZone;
import java.util.regex.Pattern;

class TimeZonesTest {

    @OnBothDatabases
    void aTimeIsOneInstantWhateverTheServersZone(Storage storage) {
        Client user = Visits.newUser(storage);
        Visits.upload(user, "", Visits.links(1, "ADD_DATE=\"1709620200\"")).expect(200);
        TimeZone before = TimeZone.getDefault();
        try {
            for (String serverZone : List.of("Asia/Tokyo", "UTC")) {
                TimeZone.setDefault(TimeZone.getTimeZone(serverZone));
                Page page = Chromium.open(user, 1440, 900);
                JsonObject losAngeles = new JsonObject();
                losAngeles.addProperty("timezoneId", "America/Los_Angeles");
                page.context().newCDPSession(page).send("Emulation.setTimezoneOverride", losAngeles);
                page.navigate(Visits.hub(storage).url("/"));
                page.getByLabel("Edit Link 0").click();

                assertThat(page.locator("dialog time")).hasText(Pattern.compile("Mar 4, 2024.*10:30\\sPM"));
                assertThat(user.get("/api/cards").items("createdAt")).containsExactly("2024-03-05T06:30:00Z");
                assertThat(user.get("/api/export?format=csv").text()).contains("2024-03-05T06:30:00Z");
                page.close();
            }
        } finally {
            TimeZone.setDefault(before);
        }
    }
}
