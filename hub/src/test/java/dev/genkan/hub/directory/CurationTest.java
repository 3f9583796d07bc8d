package dev.genkan.hub.directory;

import static dev.genkan.hub.directory.Listings.MINE;
import static dev.genkan.hub.directory.Listings.assertNames;
import static dev.genkan.hub.directory.Listings.found;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.text;
import static dev.genkan.hub.directory.Listings.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CurationTest {
    private static final String COMPANIES = "/api/admin/companies";

    @OnBothDatabases
    void renamingOrDeletingACategoryKeepsItsItems(Storage storage) {
        Client admin = Visits.hub(storage).admin();
        String name = word();
        String category = "/api/admin/categories/"
                + admin.post("/api/admin/categories", Map.of("name", name))
                        .expect(201)
                        .id();
        admin.post("/api/admin/categories", Map.of("name", name.toUpperCase(Locale.ROOT)))
                .expect(409);
        String item = "/api/items/"
                + admin.post("/api/admin/items", item("Filed", "category", name, "tags", List.of(name)))
                        .expect(201)
                        .id();

        assertThat(text(admin.patch(category, Map.of("name", name + " renamed")), "count"))
                .isEqualTo("1");
        assertThat(text(admin.get(item), "category/0")).isEqualTo(name + " renamed");
        assertThat(admin.get("/directory/categories/" + name)
                        .expect(200)
                        .html()
                        .select("h1")
                        .text())
                .isEqualTo(name + " renamed");
        admin.delete(category).expect(204);
        assertThat(admin.get(item).json().get("category")).isEmpty();
        assertThat(text(admin.get(item), "tags/0")).isEqualTo(name);
        assertThat(admin.get("/api/admin/audit?search=" + name).items("action"))
                .containsExactly("category.deleted", "category.updated", "category.created");
    }

    @Test
    void whoeverDeletedAnItemRestoresIt() {
        Server server = Visits.hub(Storage.SQLITE);
        Client member = server.newUser();
        String id = listed(server, member, item("Mine", "category", "Kept"));
        String staff = "/api/admin/items/" + id;
        server.admin().patch(staff, Map.of("name", "Edited")).expect(200);

        server.admin().delete(staff).expect(204);
        assertThat(member.post(MINE + "/" + id + "/restore", Map.of())
                        .expect(409)
                        .code())
                .isEqualTo("ITEM_REMOVED");
        server.admin().post(staff + "/restore", Map.of()).expect(200);
        assertThat(found(member, "category=kept")).containsExactly("Edited");

        member.delete(MINE + "/" + id).expect(204);
        assertThat(server.admin().post(staff + "/restore", Map.of()).expect(409).code())
                .isEqualTo("DELETED_BY_OWNER");
    }

    @Test
    void theConsolesFormsDoWhatTheApiDoes() {
        Client admin = Visits.hub(Storage.SQLITE).admin();
        String name = word();
        admin.form("/admin/tags", "name", name).expect(303);
        assertThat(admin.form("/admin/tags", "name", name)
                        .expect(409)
                        .html()
                        .select("#name-help")
                        .text())
                .contains("exists already");
        assertThat(admin.form("/admin/companies", "name", name, "slug", "no way")
                        .expect(400)
                        .html()
                        .select("#slug")
                        .val())
                .isEqualTo("no way");

        String item = admin.form(
                        "/admin/items/new",
                        "name",
                        name,
                        "url",
                        "https://example.org/" + name,
                        "description",
                        "Added by staff.",
                        "tags",
                        name + ", other",
                        "city",
                        "Graz")
                .expect(303)
                .header("Location");
        assertThat(admin.get(item).html().select("#tags, #city").eachAttr("value"))
                .containsExactly(name + ", other", "Graz");
        String tag =
                admin.get("/admin/tags?search=" + name).html().select(".rows a").attr("href");
        admin.form(tag, "name", name + "s").expect(303);
        assertThat(admin.get(tag).html().select("main .row").text()).contains(name + "s", "1 item");

        admin.form(item + "/delete").expect(303);
        assertThat(admin.get("/admin/items?deleted=true&search=" + name)
                        .html()
                        .select(".rows .badge")
                        .text())
                .isEqualTo("Removed by staff");
        admin.form(item + "/restore").expect(303);
        admin.form(tag + "/delete").expect(303);
        assertThat(Visits.texts(admin.get("/api/items/" + name).json().get("tags")))
                .containsExactly("other");
    }

    @OnBothDatabases
    void aCompanyIsTidiedAndAnUpdateChangesOnlyWhatItSends(Storage storage) {
        Client admin = Visits.hub(storage).admin();
        String slug = word();
        Answer made = admin.post(
                        COMPANIES,
                        Map.of(
                                "name",
                                "Works",
                                "website",
                                "https://example.org",
                                "domain",
                                " Example.ORG ",
                                "slug",
                                " " + slug.toUpperCase(Locale.ROOT)))
                .expect(201);
        String path = COMPANIES + "/" + UUID.fromString(made.id());
        assertThat(Stream.of("domain", "slug", "status").map(field -> text(made, field)))
                .containsExactly("example.org", slug, "active");
        admin.post(COMPANIES, Map.of("name", "Twin", "slug", slug)).expect(409);
        String blank = admin.post(COMPANIES, Map.of("name", "Blank", "slug", " ", "website", ""))
                .expect(201)
                .id();
        admin.post(COMPANIES, Map.of("name", "Blank too", "slug", "")).expect(201);
        admin.patch(COMPANIES + "/" + blank, Map.of("slug", slug)).expect(409);

        for (var fault : List.of(
                entry("name", ""),
                entry("name", "x".repeat(256)),
                entry("website", "example"),
                entry("domain", "x".repeat(256)),
                entry("slug", "a b"),
                entry("slug", "é"),
                entry("status", "closed"))) {
            assertNames(admin.patch(path, Map.ofEntries(fault)), fault.getKey());
            Map<String, String> body = new HashMap<>(Map.of("name", "Fine"));
            body.put(fault.getKey(), fault.getValue());
            assertNames(admin.post(COMPANIES, body), fault.getKey());
        }
        assertThat(admin.patch(path, Map.of()).json()).isEqualTo(made.json());
        Answer cleared = admin.patch(path, Map.of("domain", " "));
        assertThat(cleared.json().get("domain").isNull()).isTrue();
        assertThat(text(cleared, "slug")).isEqualTo(slug);
    }

    @OnBothDatabases
    void visitorsSeeOnlyAnActiveCompany(Storage storage) {
        Client admin = Visits.hub(storage).admin();
        String company = admin.post(COMPANIES, Map.of("name", "Owner")).id();
        String id = admin.post("/api/admin/items", item("Owned")).id();
        assertNames(admin.put("/api/admin/items/" + id + "/company", Map.of("companyId", "none")), "companyId");
        admin.form("/admin/items/" + id + "/company", "companyId", company).expect(303);
        assertThat(admin.get("/directory/companies/" + company)
                        .html()
                        .select(".entry h3")
                        .eachText())
                .containsExactly("Owned");
        assertThat(text(admin.get("/api/items/" + id), "company/name")).isEqualTo("Owner");

        admin.form("/admin/companies/" + company, "status", "inactive").expect(303);
        admin.get("/directory/companies/" + company).expect(404);
        assertThat(admin.get("/api/items/" + id).json().get("company").isNull()).isTrue();
        admin.delete(COMPANIES + "/" + company).expect(204);
        admin.get("/api/items/" + id).expect(200);
    }

    @Test
    void approvingAMembersChangeKeepsWhatStaffCorrectedMeanwhile() {
        Server server = Visits.hub(Storage.SQLITE);
        Client member = Listings.member(server, "premium");
        String id = listed(server, member, item("Before"));
        member.patch(MINE + "/" + id, Map.of("name", "After")).expect(200);
        server.admin()
                .patch("/api/admin/items/" + id, Map.of("description", "Corrected by the staff."))
                .expect(200);

        Listings.approve(server, id).expect(200);

        Answer published = server.guest().get("/api/items/" + id);
        assertThat(List.of(text(published, "name"), text(published, "description")))
                .containsExactly("After", "Corrected by the staff.");
    }

    @Test
    void aDryRunPublishesNothing() {
        Client admin = Visits.hub(Storage.SQLITE).admin();
        String name = word();
        byte[] csv = ("name,url,description\n" + name + ",https://example.org/" + name
                        + ",A site that is worth a visit.\n")
                .getBytes(UTF_8);

        assertThat(text(admin.upload("/api/admin/items/import?dryRun=true", "a.csv", csv), "added"))
                .isEqualTo("1");
        assertNames(admin.upload("/api/admin/items/import?mode=clean", "a.csv", csv), "mode");
        assertThat(found(admin, "search=" + name)).isEmpty();
    }

    @Test
    void neitherCommasNorInvisibleLettersGetRoundTheRules() {
        Server server = Visits.hub(Storage.SQLITE);

        server.newUser()
                .post(MINE, item("Long", "description", "word,".repeat(201)))
                .expect(403);
        assertNames(server.newUser().post(MINE, item("\u200B")), "name");
        assertThat(server.guest().get("/directory/").header("Location")).isEqualTo("/directory");
    }
}
