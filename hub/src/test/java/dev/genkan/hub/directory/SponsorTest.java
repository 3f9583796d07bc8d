package dev.genkan.hub.directory;

import static dev.genkan.hub.directory.Listings.approve;
import static dev.genkan.hub.directory.Listings.assertNames;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.member;
import static dev.genkan.hub.directory.Listings.reject;
import static dev.genkan.hub.directory.Listings.submit;
import static dev.genkan.hub.directory.Listings.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.List;
import java.util.Map;

class SponsorTest {
    private static final String ADS = "/api/client/sponsor-ads";

    @OnBothDatabases
    void anyOtherStepIsAConflict(Storage storage) {
        Server hub = Visits.hub(storage);
        Map<List<String>, List<String>> refusedAfter = Map.of(
                List.of(), List.of("approve"),
                List.of("paid"), List.of("paid"),
                List.of("paid", "approve"), List.of("paid", "approve", "reject"),
                List.of("reject"), List.of("paid", "approve", "reject", "cancel"),
                List.of("paid", "reject"), List.of("approve"),
                List.of("paid", "approve", "cancel"), List.of("paid", "approve", "reject", "cancel"));
        Client member = member(hub, "standard");

        refusedAfter.forEach((steps, refused) -> {
            String ad = book(member, listed(hub, member, item("Advertised")))
                    .expect(201)
                    .id();
            steps.forEach(step -> step(hub, ad, step).expect(200));
            String before = member.get(ADS + "/" + ad).text();
            refused.forEach(step -> step(hub, ad, step).expect(409));
            assertThat(member.get(ADS + "/" + ad).text()).isEqualTo(before);
        });
        assertThat(member.get(ADS).items("status"))
                .containsExactlyInAnyOrder("pending_payment", "pending", "active", "rejected", "rejected", "cancelled");
        assertThat(member.get(ADS + "?status=pending").items("status")).containsExactly("pending");
    }

    @OnBothDatabases
    void anAdNeedsOnesOwnApprovedItem(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = hub.newUser();
        String id = submit(member, item("Early"));
        book(member, id).expect(409);
        approve(hub, id);
        book(hub.newUser(), id).expect(404);
        assertNames(member.post(ADS, Map.of("itemId", id, "interval", "daily")), "interval");
        assertThat(Together.run(3, index -> book(member, id).status())).containsExactlyInAnyOrder(201, 409, 409);

        String ad = member.get(ADS).items("id").get(0);
        for (String reason : List.of("123456789", "x".repeat(501))) {
            assertNames(
                    hub.admin().post("/api/admin/sponsor-ads/" + ad + "/reject", Map.of("reason", reason)), "reason");
        }
        step(hub, ad, "paid").expect(200);
        reject(hub, id, "Taken down");
        assertThat(step(hub, ad, "approve").expect(409).code()).isEqualTo("ITEM_NOT_APPROVED");
        assertThat(text(member.get(ADS + "/" + ad), "status")).isEqualTo("pending");
        assertThat(text(member.post(ADS + "/" + ad + "/cancel", Map.of()), "status"))
                .isEqualTo("cancelled");
    }

    static Answer book(Client member, String itemId) {
        return member.post(ADS, Map.of("itemId", itemId, "interval", "weekly"));
    }

    static Answer step(Server hub, String ad, String step) {
        return hub.admin().post("/api/admin/sponsor-ads/" + ad + "/" + step, Map.of("reason", "It does not fit here."));
    }
}
