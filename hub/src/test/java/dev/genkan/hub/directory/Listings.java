package dev.genkan.hub.directory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.Plans;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What the directory's tests do again and again. */
public final class Listings {
    public static final String MINE = "/api/client/items";

    private Listings() {}

    /** A valid submission with an address of its own, and these further names and values. */
    public static Map<String, Object> item(String name, Object... more) {
        Map<String, Object> item = new HashMap<>(Map.of(
                "name", name, "url", "https://example.org/" + word(), "description", "A site that is worth a visit."));
        for (int index = 0; index < more.length; index += 2) {
            item.put(more[index].toString(), more[index + 1]);
        }
        return item;
    }

    /** Submits an item, has it approved and returns its id. */
    public static String listed(Server server, Client member, Map<String, Object> item) {
        String id = submit(member, item);
        approve(server, id).expect(200);
        return id;
    }

    /** A word that no other test on a shared server has. */
    static String word() {
        return "w" + UUID.randomUUID().toString().substring(0, 8);
    }

    static String submit(Client member, Map<String, Object> item) {
        return member.post(MINE, item).expect(201).id();
    }

    static Answer approve(Server server, String id) {
        return server.admin().post("/api/admin/items/" + id + "/approve", Map.of());
    }

    static Answer reject(Server server, String id, String reason) {
        return server.admin().post("/api/admin/items/" + id + "/reject", Map.of("reason", reason));
    }

    static Client member(Server server, String plan) {
        return onPlan(server, server.newUser(), plan);
    }

    static Client onPlan(Server server, Client member, String plan) {
        server.bean(Plans.class)
                .assign(member.id(), server.bean(PlanCatalog.class).find(plan).orElseThrow(), null);
        return member;
    }

    static Answer upload(Client member, String kind) {
        byte[] video = HexFormat.of().parseHex("000000186674797069736f6d0000020069736f6d6d703431000000086d646174");
        return member.upload(
                "/api/directory/files", "file", kind.equals("video") ? video : Pictures.png(8, 8), "kind", kind);
    }

    static List<String> found(Client visitor, String query) {
        return visitor.get("/api/items?" + query).expect(200).items("name");
    }

    static String text(Answer answer, String pointer) {
        return answer.json().requiredAt("/" + pointer).asString();
    }

    static void assertNames(Answer answer, String field) {
        assertThat(answer.expect(400).json().path("errors").propertyNames())
                .as("%s", answer)
                .containsExactly(field);
    }

    static void assertNeeds(Answer answer, String feature, String plan) {
        assertThat(text(answer.expect(403), "feature")).isEqualTo(feature);
        assertThat(text(answer, "requiredPlan")).isEqualTo(plan);
        assertThat(text(answer, "detail")).containsIgnoringCase(plan);
    }
}
