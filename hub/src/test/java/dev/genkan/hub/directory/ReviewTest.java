package dev.genkan.hub.directory;

import static dev.genkan.hub.Visits.upload;
import static dev.genkan.hub.directory.Listings.MINE;
import static dev.genkan.hub.directory.Listings.approve;
import static dev.genkan.hub.directory.Listings.assertNames;
import static dev.genkan.hub.directory.Listings.assertNeeds;
import static dev.genkan.hub.directory.Listings.found;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.member;
import static dev.genkan.hub.directory.Listings.onPlan;
import static dev.genkan.hub.directory.Listings.reject;
import static dev.genkan.hub.directory.Listings.submit;
import static dev.genkan.hub.directory.Listings.text;
import static dev.genkan.hub.directory.Listings.upload;
import static dev.genkan.hub.directory.Listings.word;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.permission.Permission;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.permission.PermissionSet;
import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReviewTest {
    private final Server server = Visits.hub(Storage.SQLITE);

    @OnBothDatabases
    void aRejectedItemIsEditedAndReviewedAgain(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = hub.newUser();
        String name = word();
        String id = submit(member, item(name));
        assertNames(reject(hub, id, " "), "reason");
        reject(hub, id, "Say <b>more</b>.").expect(200);
        reject(hub, id, "Twice").expect(409);
        assertThat(member.get("/directory/mine").html().select(".reason").text())
                .contains("Say <b>more</b>.");

        Answer again = member.patch(MINE + "/" + id, Map.of("description", "Now with much more."))
                .expect(200);
        assertThat(text(again, "status")).isEqualTo("pending");
        assertThat(again.json().get("reason").isNull()).isTrue();
        assertThat(Together.run(3, index -> approve(hub, id).status())).containsExactlyInAnyOrder(200, 409, 409);
        assertThat(found(hub.guest(), "search=" + name)).containsExactly(name);
        assertNeeds(member.patch(MINE + "/" + id, Map.of("name", "Too late")), "free_modification_days", "standard");
        assertThat(hub.admin().get("/api/admin/audit?search=" + name).items("action"))
                .containsExactly("item.approved", "item.rejected");
    }

    @OnBothDatabases
    void theApprovedTextStaysPublicWhileAChangeIsReviewed(Storage storage) {
        Server hub = Visits.hub(storage);
        Client member = member(hub, "standard");
        String id = listed(hub, member, item("Before"));
        String after = word();
        String image = upload(member, "image").id();
        Answer proposed = member.patch(
                        MINE + "/" + id, Map.of("name", after, "category", after, "images", List.of(image)))
                .expect(200);
        assertThat(Stream.of("status", "changeStatus", "name", "published/name").map(field -> text(proposed, field)))
                .containsExactly("approved", "pending", after, "Before");
        assertThat(hub.guest().get("/api/items/" + id).expect(200).text()).doesNotContain(after, image);
        assertThat(found(hub.guest(), "search=" + after)).isEmpty();
        hub.guest().get("/api/directory/files/" + image).expect(404);
        assertThat(hub.admin()
                        .get("/admin/review/" + id)
                        .expect(200)
                        .html()
                        .select("main h3")
                        .eachText())
                .containsExactly("Before", after);

        assertThat(text(reject(hub, id, "No."), "changeStatus")).isEqualTo("rejected");
        assertThat(text(hub.guest().get("/api/items/" + id), "name")).isEqualTo("Before");
        member.patch(MINE + "/" + id, Map.of("description", "A second attempt."))
                .expect(200);
        approve(hub, id).expect(200);
        assertThat(found(hub.guest(), "category=" + after)).containsExactly(after);

        member.patch(MINE + "/" + id, Map.of("name", "Never mind")).expect(200);
        assertThat(text(member.post(MINE + "/" + id + "/withdraw", Map.of()), "name"))
                .isEqualTo(after);
        approve(hub, id).expect(409);
    }

    @Test
    void aTextThatChangedAfterItWasReadIsNotApproved() {
        Client member = server.newUser();
        String id = submit(member, item("Harmless"));
        String version = server.admin()
                .get("/admin/review/" + id)
                .html()
                .select("[name=version]")
                .val();
        member.patch(MINE + "/" + id, Map.of("name", "Swapped")).expect(200);

        assertThat(server.admin()
                        .form("/admin/review/" + id + "/approve", "version", version)
                        .expect(409)
                        .text())
                .contains("Swapped");
        server.guest().get("/api/items/" + id).expect(404);
    }

    @OnBothDatabases
    void theQueueIsOrderedByPriorityAndDueDate(Storage storage) {
        Server hub = Visits.hub(storage);
        Client upgrader = hub.newUser();
        String free = submit(hub.newUser(), item("Free"));
        String late = submit(upgrader, item("Free, later"));
        String standard = submit(member(hub, "standard"), item("Standard"));
        String premium = submit(member(hub, "premium"), item("Premium"));
        Supplier<Stream<String>> queue = () -> Visits.all(hub.admin(), "/api/admin/review").stream()
                .map(item -> item.get("id").asString())
                .filter(List.of(free, late, standard, premium)::contains);

        assertThat(queue.get()).containsExactly(premium, standard, free, late);
        onPlan(hub, upgrader, "standard");
        assertThat(queue.get()).containsExactly(premium, late, standard, free);
        Answer item = upgrader.get(MINE + "/" + late);
        assertThat(Duration.between(Instant.parse(text(item, "submittedAt")), Instant.parse(text(item, "dueAt"))))
                .hasDays(3);
    }

    @Test
    void eachActionNeedsItsOwnPermission() {
        Map<String, List<Function<Client, Answer>>> actions = new HashMap<>();
        for (String noun : List.of("items", "categories", "tags")) {
            String path = "/api/admin/" + noun;
            actions.put(noun + ":read", List.of(staff -> staff.get(path)));
            actions.put(noun + ":create", List.of(staff -> staff.post(path, Map.of())));
            actions.put(noun + ":update", List.of(staff -> staff.patch(path + "/none", Map.of())));
            actions.put(noun + ":delete", List.of(staff -> staff.delete(path + "/none")));
        }
        actions.put("items:review", List.of(staff -> staff.get("/api/admin/review")));
        for (String step : List.of("approve", "reject")) {
            actions.put(
                    "items:" + step,
                    List.of(
                            staff -> staff.post("/api/admin/items/none/" + step, Map.of()),
                            staff -> staff.post("/api/admin/sponsor-ads/none/" + step, Map.of())));
        }
        actions.put("system:settings", List.of(staff -> staff.post("/api/admin/sponsor-ads/none/paid", Map.of())));
        actions.put("analytics:read", List.of(staff -> staff.get("/api/admin/analytics/directory")));
        actions.put("analytics:export", List.of(staff -> staff.get("/api/admin/analytics/directory.csv")));

        Client staff = server.newUser();
        for (String held : actions.keySet()) {
            hold(staff, held);
            actions.forEach((needed, requests) ->
                    requests.forEach(request -> assertThat(request.apply(staff).status() == 403)
                            .as("holding %s, needing %s", held, needed)
                            .isEqualTo(!needed.equals(held))));
        }
        hold(staff, "tags:read");
        staff.get("/admin/tags").expect(200);
        for (String path : List.of("/admin/tags", "/admin/tags/none", "/admin/tags/none/delete")) {
            assertThat(staff.form(path, "name", "x").header("Location")).startsWith("/unauthorized");
        }
    }

    private void hold(Client staff, String id) {
        Permission permission = server.bean(PermissionCatalog.class).find(id).orElseThrow();
        String role = word();
        server.bean(Roles.class).create(new Role(role, role, "", true, PermissionSet.of(List.of(permission))));
        server.bean(Roles.class).assign(staff.id(), List.of(role));
    }
}
