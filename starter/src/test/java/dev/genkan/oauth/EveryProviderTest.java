package dev.genkan.oauth;

import static dev.genkan.oauth.Trips.ARRIVED;
import static dev.genkan.oauth.Trips.arrived;
import static dev.genkan.oauth.Trips.assertFails;
import static dev.genkan.oauth.Trips.idOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.oauth.standin.DingTalkStandIn;
import dev.genkan.oauth.standin.FacebookStandIn;
import dev.genkan.oauth.standin.FeishuStandIn;
import dev.genkan.oauth.standin.GitHubStandIn;
import dev.genkan.oauth.standin.GoogleStandIn;
import dev.genkan.oauth.standin.MicrosoftStandIn;
import dev.genkan.oauth.standin.Person;
import dev.genkan.oauth.standin.StandIn;
import dev.genkan.oauth.standin.StandIn.Mood;
import dev.genkan.oauth.standin.TwitterStandIn;
import dev.genkan.oauth.standin.WeChatStandIn;
import dev.genkan.oauth.standin.WeComStandIn;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class EveryProviderTest {
    private static final GoogleStandIn GOOGLE = new GoogleStandIn();
    private static final GitHubStandIn GITHUB = new GitHubStandIn();
    private static final MicrosoftStandIn MICROSOFT = new MicrosoftStandIn();
    private static final TwitterStandIn TWITTER = new TwitterStandIn();
    private static final WeChatStandIn WECHAT = new WeChatStandIn();
    private static final WeComStandIn WECOM = new WeComStandIn();
    private static final FeishuStandIn FEISHU = new FeishuStandIn();
    private static final DingTalkStandIn DINGTALK = new DingTalkStandIn();
    private static final List<StandIn> ALL =
            List.of(GOOGLE, GITHUB, MICROSOFT, new FacebookStandIn(), TWITTER, WECHAT, WECOM, FEISHU, DINGTALK);
    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(
                Host.class,
                ALL.stream().flatMap(each -> each.properties().stream()).toList());
        server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
        ALL.forEach(StandIn::close);
    }

    static List<StandIn> providers() {
        return ALL;
    }

    @Test
    void theEnabledOnesAreListed() {
        assertThat(server.guest().get("/api/auth/providers").items("id"))
                .containsExactlyElementsOf(ALL.stream().map(StandIn::id).toList());
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("providers")
    void theFirstVisitMakesAnAccountAndTheNextOpensIt(StandIn provider) {
        Person person = Person.next();
        Client first = arrived(server, provider.as(person));

        assertThat(me(first).get("provider").asString()).isEqualTo(provider.id());
        assertThat(first.get("/api/user").json().get("displayName").asString()).isEqualTo(person.name());
        boolean vouches = List.of("google", "github", "microsoft", "twitter").contains(provider.id());
        Account account = server.bean(Accounts.class).get(idOf(first));
        assertThat(account.email()).isEqualTo(vouches ? person.email() : null);
        assertThat(account.emailVerified()).isEqualTo(vouches);
        first.patch("/api/user", Map.of("username", account.username())).expect(200);

        assertThat(idOf(arrived(server, provider.as(person.withEmail(null, false)))))
                .isEqualTo(account.id());
        assertThat(idOf(arrived(server, provider.as(Person.next().withEmail(null, false)))))
                .isNotEqualTo(account.id());
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("providers")
    void denialAndEachFailureEndOnTheErrorPage(StandIn provider) {
        assertFails(server, provider.as(Person.next()).but(Mood.USER_DECLINES).id(), "ACCESS_DENIED");
        assertFails(server, provider.but(Mood.SECRET_CHANGED).id(), "PROVIDER_ERROR");
        assertFails(server, provider.but(Mood.TOKEN_BAD).id(), "PROVIDER_ERROR");
        assertFails(server, provider.but(Mood.DOWN).id(), "PROVIDER_UNAVAILABLE");

        Client browser = server.guest();
        String wrongCode =
                Trips.callback(browser, provider.as(Person.next()).id()).replace("ode=", "ode=0");
        assertThat(Trips.location(browser.get(wrongCode))).isEqualTo(Trips.error("PROVIDER_ERROR", provider.id()));
        assertSignedOut(browser);
    }

    @Test
    void noSecretOrTokenIsLoggedEvenAtDebugLevel(CapturedOutput output) {
        List<String> loggers = List.of(
                "dev.genkan", "org.springframework.web", "org.springframework.security", "org.springframework.http");
        LoggingSystem logging = server.bean(LoggingSystem.class);
        loggers.forEach(name -> logging.setLogLevel(name, LogLevel.DEBUG));
        try {
            for (StandIn provider : ALL) {
                arrived(server, provider.as(Person.next()));
                Trips.through(server.guest(), provider.but(Mood.SECRET_CHANGED));
            }
        } finally {
            loggers.forEach(name -> logging.setLogLevel(name, null));
        }

        assertThat(output.getAll())
                .contains("incorrect_client_credentials", "AADSTS7000215", "40125")
                .doesNotContain("s3cr3t")
                .doesNotContain(
                        ALL.stream().flatMap(each -> each.issued().stream()).toList());
    }

    @Test
    void anIdTokenMustBeForThisSiteThisAttemptAndNow() {
        Map.<String, Object>of(
                        "iss",
                        "https://other.example",
                        "aud",
                        "other",
                        "nonce",
                        "other",
                        "exp",
                        Instant.now().getEpochSecond() - 300)
                .forEach((claim, value) -> assertFails(
                        server, GOOGLE.as(Person.next()).saying(claim, value).id(), "PROVIDER_ERROR"));
        assertFails(server, GOOGLE.saying("nonce", null).id(), "PROVIDER_ERROR");
        assertFails(
                server,
                MICROSOFT
                        .as(Person.next())
                        .saying("tid", MicrosoftStandIn.PERSONAL)
                        .id(),
                "PROVIDER_ERROR");
        assertFails(server, MICROSOFT.saying("oid", null).id(), "PROVIDER_ERROR");

        arrived(server, GOOGLE.saying("iss", "accounts.google.com"));
    }

    @Test
    void anAddressIsKeptOnlyIfTheProviderVouchesForIt() {
        assertThat(emailOf(GOOGLE.as(Person.next().withEmail("a@example.org", true))))
                .isNull();
        assertThat(emailOf(GOOGLE.as(Person.next().withEmail("b@example.org", true))
                        .saying("hd", "example.org")))
                .isEqualTo("b@example.org");
        for (StandIn provider : List.of(GOOGLE, GITHUB, MICROSOFT)) {
            assertThat(emailOf(provider.as(Person.next().withEmail("c@gmail.com", false))))
                    .isNull();
        }
        assertThat(emailOf(GITHUB.as(Person.next().withEmail("no address", true))))
                .isNull();
    }

    @Test
    void anAnswerWithoutAnIdOpensNothing() {
        assertFails(server, GITHUB.as(Person.next()).saying("id", null).id(), "PROVIDER_ERROR");
        assertFails(server, GITHUB.saying("id", "a\0b").id(), "PROVIDER_ERROR");
    }

    @Test
    void xAndTwitterAreOneProvider() {
        String id = idOf(arrived(server, TWITTER.as(Person.next())));
        Client browser = server.guest();

        String callback = Trips.callback(browser, "x").replace("/callback/twitter", "/callback/x");

        assertThat(Trips.location(browser.get(callback))).isEqualTo(ARRIVED);
        assertThat(idOf(browser)).isEqualTo(id);
    }

    @Test
    void weChatKnowsAPersonByEitherId() {
        Person person = Person.next();
        String id = idOf(arrived(server, WECHAT.as(person).saying("unionid", null)));

        assertThat(idOf(arrived(server, WECHAT.as(person)))).isEqualTo(id);
        assertThat(idOf(arrived(server, WECHAT.saying("openid", "under-a-new-app"))))
                .isEqualTo(id);
        assertThat(Trips.location(server.guest().get("/api/auth/oauth/wechat"))).endsWith("#wechat_redirect");
    }

    @Test
    void weComKeepsItsTokenUntilItDies() {
        arrived(server, WECOM.as(Person.next()));
        int issued = WECOM.issued().size();

        arrived(server, WECOM);
        assertThat(WECOM.issued()).hasSize(issued);

        WECOM.expireAppToken();
        arrived(server, WECOM);
        assertThat(WECOM.issued()).hasSize(issued + 1);
    }

    @Test
    void weComAdmitsOnlyTheAppsMembersAndExplainsAnUntrustedServer() {
        assertFails(
                server,
                WECOM.as(Person.next())
                        .saying("userid", null, "openid", "oOut1")
                        .id(),
                "NOT_A_MEMBER");
        assertFails(server, WECOM.saying("userid", "out-of-range").id(), "NOT_A_MEMBER");
        assertFails(server, WECOM.saying("errcode", 60020).id(), "PROVIDER_ERROR");
        assertThat(Trips.lastFailure(server)).contains("60020", "trusted addresses");

        Person person = Person.next();
        arrived(server, WECOM.as(person).saying("userid", null, "UserId", "member" + person.number()));
    }

    @Test
    void dingTalkMayCallItsCodeCode() {
        Client browser = server.guest();
        String callback =
                Trips.callback(browser, DINGTALK.as(Person.next()).id()).replace("authCode=", "code=");

        assertThat(Trips.location(browser.get(callback))).isEqualTo(ARRIVED);
    }

    @Test
    void theSubjectsThatSakuraNavStoredOpenTheirAccounts() {
        Map.<StandIn, String>of(GITHUB, "", WECHAT, "open", WECOM, "member", FEISHU, "ou_", DINGTALK, "dtOpen")
                .forEach((provider, prefix) -> {
                    Person person = Person.next();
                    String id = server.newUser().id();
                    server.bean(Identities.class).attach(id, provider.id(), prefix + person.number());

                    assertThat(idOf(arrived(server, provider.as(person)))).isEqualTo(id);
                    assertThat(server.bean(Identities.class).of(id)).hasSize(1);
                });
    }

    @Test
    void aVisitorSignsInAndLinksAndUnlinksInABrowser() {
        GITHUB.as(Person.next());
        GOOGLE.as(Person.next()).but(Mood.USER_DECLINES);
        Page page = Chromium.open(server.guest(), 1200, 900);
        page.navigate("/inner");
        Chromium.look(page, "oauth-sign-in");

        page.getByLabel("Continue with Google").click();
        PlaywrightAssertions.assertThat(page.locator(".lead")).containsText("declined at Google");
        Chromium.look(page, "oauth-error");
        page.getByText("Go to sign-in").click();
        page.getByLabel("Continue with GitHub").click();
        PlaywrightAssertions.assertThat(page).hasURL(server.url("/inner"));

        page.navigate("/profile");
        Chromium.press(page, "Unlink");
        PlaywrightAssertions.assertThat(page.locator("#providers .banner")).containsText("only way to sign in");
        GOOGLE.as(Person.next());
        page.getByText("Link Google").click();
        PlaywrightAssertions.assertThat(page.locator("#providers li")).hasCount(2);
        Chromium.look(page, "oauth-profile");
        page.locator("#providers li button").first().click();
        PlaywrightAssertions.assertThat(page.locator("#providers li")).hasCount(1);
    }

    private static String emailOf(StandIn provider) {
        return me(arrived(server, provider)).path("email").stringValue(null);
    }
}
