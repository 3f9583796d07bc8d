package dev.genkan.hub.directory;

import static dev.genkan.hub.Visits.upload;
import static dev.genkan.hub.directory.Listings.MINE;
import static dev.genkan.hub.directory.Listings.assertNames;
import static dev.genkan.hub.directory.Listings.assertNeeds;
import static dev.genkan.hub.directory.Listings.item;
import static dev.genkan.hub.directory.Listings.listed;
import static dev.genkan.hub.directory.Listings.member;
import static dev.genkan.hub.directory.Listings.submit;
import static dev.genkan.hub.directory.Listings.text;
import static dev.genkan.hub.directory.Listings.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Hub;
import dev.genkan.hub.directory.item.ItemFiles;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.Plans;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Inbox;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.upload.Uploads;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What needs a site of its own: the switch, the clock, mail and a full directory. */
class OwnSiteTest {
    private static final String SETTINGS = "/api/admin/settings/directory";

    @AutoClose
    private static final Inbox INBOX = new Inbox();

    @AutoClose
    private static final Server SERVER = Server.start(Hub.class, INBOX.settings());

    @Test
    void aMemberIsToldByMail() {
        Client member = SERVER.newUser();
        String id = submit(member, item("Told\r\nBcc: <b>"));
        Listings.reject(SERVER, id, "Say <b>more</b>.").expect(200);
        ReceivedMail rejection = INBOX.next(member.email(), "was rejected");
        assertThat(rejection.subject()).contains("Told", "Bcc: <b>");
        assertThat(rejection.html().text()).contains("Say <b>more</b>.");
        assertThat(rejection.link()).isEqualTo(SERVER.url("/directory/mine"));

        Listings.approve(SERVER, id).expect(200);
        assertThat(INBOX.next(member.email(), "now in the directory").text())
                .contains("was approved")
                .doesNotContain("reason");
        SponsorTest.step(SERVER, SponsorTest.book(member, id).id(), "reject").expect(200);
        assertThat(INBOX.next(member.email(), "Your ad").text()).contains("It does not fit here.");
    }

    @Test
    void aClosedDirectoryShowsNothingAndLosesNothing() {
        Client member = SERVER.newUser();
        String icon = upload(member, "icon").id();
        String id = listed(SERVER, member, item("Closed", "icon", icon, "category", "Shut"));
        List<String> paths = List.of(
                "/directory",
                "/directory/items/closed",
                "/directory/categories/shut",
                "/directory/feed.xml",
                "/sitemap.xml",
                "/api/items",
                "/api/items/" + id,
                "/api/directory/highlights",
                "/api/directory/files/" + icon,
                "/directory/mine",
                MINE,
                "/api/client/sponsor-ads");

        SERVER.admin().form("/admin/settings/directory", "enabled", "false").expect(303);
        paths.forEach(path -> member.get(path).expect(404));
        member.post(MINE, item("More")).expect(404);
        upload(member, "icon").expect(404);
        assertThat(member.get("/profile").html().select("a[href^=/directory]")).isEmpty();
        SERVER.admin().get("/admin/items/" + id).expect(200);

        SERVER.admin().patch(SETTINGS, Map.of("enabled", true)).expect(200);
        paths.forEach(path -> member.get(path).expect(200));
    }

    @Test
    void membersSeeTheContactAndHowToPay() {
        assertNames(SERVER.admin().patch(SETTINGS, Map.of("supportContact", "nobody")), "supportContact");
        SERVER.admin()
                .patch(SETTINGS, Map.of("supportContact", "help@example.org", "paymentInstructions", "Ten <a> week"))
                .expect(200);
        Client member = SERVER.newUser();
        member.form(
                        "/directory/mine/items/" + listed(SERVER, member, item("Paying")) + "/sponsor",
                        "interval",
                        "monthly")
                .expect(303);

        assertThat(member.get("/directory/mine").html().select("#plan a").eachAttr("href"))
                .contains("mailto:help@example.org");
        assertThat(member.get("/directory/mine/sponsor-ads")
                        .html()
                        .select(".own")
                        .text())
                .contains("Ten <a> week", "One month", "Awaiting payment");
    }

    @Test
    void adsPlansAndTheDaysForChangesEndOnTime() {
        Client member = SERVER.newUser();
        Client lasting = member(SERVER, "standard");
        Instant now = SERVER.clock().instant();
        SERVER.bean(Plans.class)
                .assign(
                        member.id(),
                        SERVER.bean(PlanCatalog.class).find("premium").orElseThrow(),
                        now.plus(Duration.ofDays(7)));
        String item = listed(SERVER, member, item("Timed"));
        String edited = MINE + "/" + listed(SERVER, lasting, item("Edited"));
        String ad = SponsorTest.book(member, item).id();
        assertThat(SERVER.guest().get("/directory").html().select("#sponsors")).isEmpty();
        SERVER.admin().form("/admin/sponsor-ads/" + ad + "/paid").expect(303);
        SERVER.admin().form("/admin/sponsor-ads/" + ad + "/approve").expect(303);
        Client owner = lastingly(member);
        Client editor = lastingly(lasting);

        advance(Duration.ofDays(7).minusMinutes(5));
        assertThat(SERVER.guest()
                        .get("/directory")
                        .html()
                        .select("#sponsors .entry")
                        .text())
                .contains("Timed", "Sponsored");
        assertThat(SERVER.guest()
                        .get("/directory")
                        .html()
                        .select("#featured h3")
                        .eachText())
                .containsExactly("Timed");
        advance(Duration.ofMinutes(5));
        assertThat(SERVER.guest().get("/directory").html().select("#sponsors, #featured"))
                .isEmpty();
        assertThat(owner.get("/api/client/sponsor-ads").items("status")).containsExactly("expired");
        owner.post("/api/client/sponsor-ads/" + ad + "/cancel", Map.of()).expect(409);
        SponsorTest.book(owner, item).expect(201);

        advance(Duration.ofDays(23).minusMinutes(5));
        editor.patch(edited, Map.of("name", "In time")).expect(200);
        advance(Duration.ofMinutes(5));
        assertNeeds(editor.patch(edited, Map.of("name", "Too late")), "free_modification_days", "premium");
    }

    @Test
    void aLargeDirectoryLoadsOnceAndHasASitemapIndex() {
        byte[] file = IntStream.range(0, 2_100)
                .mapToObj(n ->
                        "Bulk %d,https://example.org/bulk/%d,One of very many,Shelf %d\n".formatted(n / 2, n, n % 7))
                .collect(Collectors.joining("", "name,url,description,categories\n", ""))
                .getBytes(UTF_8);
        assertThat(ImportingTest.counts(ImportingTest.load(SERVER.admin(), file)))
                .containsExactly("2100", "0", "0");
        assertThat(ImportingTest.counts(ImportingTest.load(SERVER.admin(), file)))
                .containsExactly("0", "2100", "0");

        assertThat(SERVER.admin().get("/api/admin/items/export").text().lines().filter(line -> line.startsWith("Bulk")))
                .hasSize(2_100);
        assertThat(SERVER.guest().get("/sitemap.xml").html().select("sitemap loc"))
                .hasSize(2);
        assertThat(Stream.of(1, 2)
                        .flatMap(page ->
                                SERVER
                                        .guest()
                                        .get("/sitemap.xml?page=" + page)
                                        .html()
                                        .select("loc")
                                        .eachText()
                                        .stream())
                        .filter(address -> address.contains("/bulk-")))
                .hasSize(2_100)
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyUnusedUploadsAreDropped() {
        Client member = SERVER.newUser();
        String used = upload(member, "icon").id();
        String unused = upload(member, "icon").id();
        submit(member, item("Kept", "icon", used));
        ItemFiles files = SERVER.bean(ItemFiles.class);
        files.dropStale();
        assertThat(files.use(unused)).isPresent();

        advance(Duration.ofHours(25));
        files.dropStale();
        assertThat(SERVER.bean(Uploads.class).find(ItemFiles.OWNER, unused)).isEmpty();
        assertThat(SERVER.bean(Uploads.class).find(ItemFiles.OWNER, used)).isPresent();
    }

    /** Sessions end as the clock moves; an API token does not. */
    private static Client lastingly(Client user) {
        return SERVER.guest()
                .with(
                        "Authorization",
                        "Bearer "
                                + text(
                                        user.post("/api/user/tokens", Map.of("name", "lasting", "expiresInDays", 365)),
                                        "token"));
    }

    private static void advance(Duration time) {
        SERVER.clock().advance(time);
    }

    @BeforeEach
    void signTheAdministratorIn() {
        SERVER.admin()
                .post("/api/auth/login", Map.of("login", "root", "password", Server.PASSWORD))
                .expect(200);
    }
}
