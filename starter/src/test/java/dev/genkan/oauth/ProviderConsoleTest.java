package dev.genkan.oauth;

import static dev.genkan.oauth.Trips.arrived;
import static dev.genkan.oauth.Trips.assertFails;
import static dev.genkan.oauth.Trips.idOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.confirmed;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.genkan.identity.CurrentUser;
import dev.genkan.oauth.standin.DingTalkStandIn;
import dev.genkan.oauth.standin.FeishuStandIn;
import dev.genkan.oauth.standin.GitHubStandIn;
import dev.genkan.oauth.standin.GoogleStandIn;
import dev.genkan.oauth.standin.MicrosoftStandIn;
import dev.genkan.oauth.standin.Person;
import dev.genkan.oauth.standin.StandIn;
import dev.genkan.oauth.standin.WeComStandIn;
import dev.genkan.role.Roles;
import dev.genkan.site.Settings;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ProviderConsoleTest {
    private static final String API = "/api/admin/settings/providers/";
    private static final GitHubStandIn GITHUB = new GitHubStandIn();
    private static final GoogleStandIn GOOGLE = new GoogleStandIn();
    private static final MicrosoftStandIn MICROSOFT = new MicrosoftStandIn();
    private static final WeComStandIn WECOM = new WeComStandIn();
    private static final FeishuStandIn FEISHU = new FeishuStandIn();
    private static final DingTalkStandIn DINGTALK = new DingTalkStandIn();
    private static final List<StandIn> ALL = List.of(GITHUB, GOOGLE, MICROSOFT, WECOM, FEISHU, DINGTALK);
    private static Server server;
    private static Client admin;

    @BeforeAll
    static void start() {
        List<String> addresses =
                ALL.stream().flatMap(each -> each.addresses().stream()).toList();
        server = Server.start(
                Host.class,
                Trips.joined(
                        addresses,
                        FEISHU.property("version", "v3"),
                        "FB_CLIENT_ID=1",
                        "FB_CLIENT_SECRET=from-the-environment"));
        admin = server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
        ALL.forEach(StandIn::close);
    }

    @AfterEach
    void removeAll() {
        ALL.forEach(each -> admin.delete(API + each.id(), confirmed(Map.of())).expect(204));
    }

    @Test
    void aProviderComesAndGoesWithoutARestart() {
        setUp(GITHUB, Map.of());
        String id = idOf(arrived(server, GITHUB.as(Person.next())));

        admin.patch(API + "github", confirmed(Map.of("enabled", false))).expect(200);
        assertThat(offered()).containsExactly("facebook");
        admin.patch(API + "github", confirmed(Map.of("enabled", true))).expect(200);
        assertThat(idOf(arrived(server, GITHUB))).isEqualTo(id);

        admin.delete(API + "github", confirmed(Map.of())).expect(204);
        assertThat(offered()).containsExactly("facebook");
        assertThat(admin.get("/api/admin/audit?search=github").items("action"))
                .contains("provider.changed", "provider.removed");
    }

    @Test
    void theSecretIsEncryptedAndMaskedAndSavingTheMaskKeepsIt() {
        JsonNode shown = setUp(GITHUB, Map.of());
        assertThat(shown.at("/settings/clientSecret").asString()).isEqualTo("****7f3a");
        assertThat(shown.get("redirectUri").asString()).isEqualTo(server.url("/api/auth/callback/github"));

        admin.patch(API + "github", confirmed(Map.of("settings", shown.get("settings"))))
                .expect(200);

        arrived(server, GITHUB.as(Person.next()));
        assertThat(List.of(
                        server.bean(Settings.class).get("oauth.github").orElseThrow(),
                        admin.get("/api/admin/settings/providers").expect(200).text(),
                        admin.get("/admin/settings/providers/github")
                                .expect(200)
                                .text(),
                        admin.get("/api/admin/audit").text()))
                .noneMatch(text -> text.contains("s3cr3t") || text.contains("from-the-environment"));
    }

    @Test
    void aRefusedChangeChangesNothing() {
        Map<String, Object> good = Map.of("settings", Map.of("clientId", "a", "clientSecret", "b"));

        server.guest().get("/api/admin/settings/providers").expect(401);
        server.newUser().patch(API + "github", confirmed(good)).expect(403);
        assertThat(admin.patch(API + "github", good).expect(403).code()).isEqualTo("CONFIRMATION_REQUIRED");
        assertThat(admin.delete(API + "github").expect(403).code()).isEqualTo("CONFIRMATION_REQUIRED");
        admin.patch(API + "nowhere", confirmed(good)).expect(404);
        assertThat(admin.patch(API + "facebook", confirmed(good)).expect(409).code())
                .isEqualTo("PROVIDER_SET_BY_ENVIRONMENT");
        Answer invalid = admin.patch(
                API + "oidc",
                confirmed(Map.of("settings", Map.of("issuer", "ftp://a", "clientId", "a", "apiUrl", "b"))));
        assertThat(invalid.expect(400).json().get("errors").propertyNames())
                .containsExactlyInAnyOrder("issuer", "clientSecret", "apiUrl");

        assertThat(offered()).containsExactly("facebook");
    }

    @Test
    void anAdministratorCannotSwitchOffTheirOnlyWayIn() {
        setUp(GITHUB, Map.of());
        Client other = arrived(server, GITHUB.as(Person.next()));
        server.bean(Roles.class).assign(idOf(other), List.of(CurrentUser.SUPER_ADMIN));

        assertThat(other.patch(API + "github", Map.of("enabled", false))
                        .expect(409)
                        .code())
                .isEqualTo("PROVIDER_IS_YOUR_WAY_IN");
        other.delete(API + "github").expect(409);
        other.patch(API + "github", Map.of("settings", Map.of("clientSecret", StandIn.SECRET)))
                .expect(200);
    }

    @Test
    void anOrganisationKeepsOutsidersOut() {
        setUp(GOOGLE, Map.of("workspaceDomain", "example.org"));
        assertFails(server, GOOGLE.as(Person.next()).id(), "NOT_A_MEMBER");
        arrived(server, GOOGLE.saying("hd", "example.org"));

        setUp(DINGTALK, Map.of("corpId", "ding1"));
        assertFails(server, DINGTALK.as(Person.next()).saying("corpId", "ding2").id(), "NOT_A_MEMBER");
        arrived(server, DINGTALK.saying("corpId", "ding1"));
    }

    @ParameterizedTest
    @CsvSource({"organizations,true", "consumers,false", MicrosoftStandIn.COMPANY + ",true"})
    void aMicrosoftTenantAdmitsItsOwn(String tenant, boolean company) {
        setUp(MICROSOFT, Map.of("tenant", tenant));
        String own = company ? MicrosoftStandIn.COMPANY : MicrosoftStandIn.PERSONAL;
        String other = company ? MicrosoftStandIn.PERSONAL : MicrosoftStandIn.COMPANY;

        assertFails(
                server,
                MICROSOFT
                        .as(Person.next())
                        .saying("tid", other, "iss", MICROSOFT.issuer(other))
                        .id(),
                "NOT_A_MEMBER");
        arrived(server, MICROSOFT.saying("tid", own, "iss", MICROSOFT.issuer(own)));
    }

    @Test
    void feishusThirdVersionGoesWithoutPkce() {
        setUp(FEISHU, Map.of());

        assertThat(Trips.location(server.guest().get("/api/auth/oauth/feishu"))).doesNotContain("code_challenge");
        arrived(server, FEISHU);
    }

    @Test
    void anIdentityAttachedBeforeSetUpBelongsToTheCompanyThatFirstUsesIt() {
        Person person = Person.next();
        Client user = server.newUser();
        server.bean(Identities.class).attach(user.id(), "wecom", "member" + person.number());

        setUp(WECOM, Map.of("agentId", "1000002"));
        assertThat(idOf(arrived(server, WECOM.as(person)))).isEqualTo(user.id());

        setUp(WECOM, Map.of("clientId", "anotherCompany"));
        assertThat(user.get("/api/user/identities").items("usable")).containsExactly("false");
    }

    @Test
    void anAdministratorSetsOneUpInABrowser() {
        Page page = Chromium.open(admin, 1200, 900);
        page.navigate("/admin/settings");
        page.getByText("Set up WeCom").click();
        PlaywrightAssertions.assertThat(page.locator(".secret code")).hasText(server.url("/api/auth/callback/wecom"));
        page.getByLabel("Corp ID").fill(StandIn.CLIENT_ID);
        page.fill("#agentId", "one");
        page.fill("#clientSecret", StandIn.SECRET);
        page.fill("#confirm", Server.PASSWORD);
        Chromium.press(page, "Save");
        PlaywrightAssertions.assertThat(page.locator("#agentId-help")).hasText("This is not in the right form.");
        assertThat(page.content()).doesNotContain("s3cr3t");

        page.fill("#agentId", "1000002");
        page.fill("#clientSecret", StandIn.SECRET);
        page.fill("#confirm", Server.PASSWORD);
        Chromium.press(page, "Save");
        Chromium.look(page, "oauth-settings");
        page.getByText("Edit WeCom").click();
        Chromium.look(page, "oauth-provider");
        page.fill("#confirm", Server.PASSWORD);
        Chromium.press(page, "Save");
        PlaywrightAssertions.assertThat(page.locator(".banner.success")).hasText("Saved.");
        arrived(server, WECOM.as(Person.next()));

        page.getByText("Edit WeCom").click();
        page.fill("#confirm", Server.PASSWORD);
        Chromium.press(page, "Remove");
        PlaywrightAssertions.assertThat(page.getByText("Set up WeCom")).isVisible();
    }

    private static JsonNode setUp(StandIn provider, Map<String, String> further) {
        Map<String, String> settings =
                new HashMap<>(Map.of("clientId", StandIn.CLIENT_ID, "clientSecret", StandIn.SECRET));
        settings.putAll(further);
        return admin.patch(API + provider.id(), confirmed(Map.of("settings", settings)))
                .expect(200)
                .json();
    }

    private static List<String> offered() {
        return server.guest().get("/api/auth/providers").items("id");
    }
}
