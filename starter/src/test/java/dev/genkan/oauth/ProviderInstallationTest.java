package dev.genkan.oauth;

import static dev.genkan.oauth.Trips.ARRIVED;
import static dev.genkan.oauth.Trips.location;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.me;
import static org.example.host.Visits.setCookie;
import static org.example.host.Visits.signIn;

import dev.genkan.oauth.standin.GitHubStandIn;
import dev.genkan.oauth.standin.Person;
import dev.genkan.oauth.standin.StandIn;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.List;
import java.util.stream.Stream;
import org.example.host.Host;
import org.example.provider.Forge;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;

@ExtendWith(OutputCaptureExtension.class)
class ProviderInstallationTest {
    private final GitHubStandIn github = new GitHubStandIn();

    @Import(Host.class)
    static class HostWithAProvider {
        @Bean
        Provider forge(Environment environment) {
            return new Forge(environment.getRequiredProperty("forge.url"));
        }
    }

    @AfterEach
    void stop() {
        github.close();
    }

    @Test
    void variablesEnableProvidersAndStartUpNamesWhatIsMissing(CapturedOutput output) {
        List<String> properties = List.of(
                "forge.url=" + github.url("/login"),
                "genkan.oauth.providers.forge.api-url=" + github.url("/api"),
                "FORGE_CLIENT_ID=" + StandIn.CLIENT_ID,
                "FORGE_CLIENT_SECRET=" + StandIn.SECRET,
                "GOOGLE_CLIENT_ID=a",
                "GOOGLE_CLIENT_SECRET=b",
                "genkan.oauth.providers.x.clientId=a",
                "TWITTER_CLIENT_SECRET=b",
                "FB_CLIENT_ID=a",
                "GITHUB_CLIENT_ID=",
                "MICROSOFT_CLIENT_ID=a",
                "MICROSOFT_CLIENT_SECRET=b",
                "MICROSOFT_TENANT=mine",
                "GENKAN_OIDC_ISSUER=" + github.url("/issuer"),
                "GENKAN_OIDC_CLIENT_ID=a",
                "GENKAN_OIDC_CLIENT_SECRET=b",
                "logging.level.dev.genkan.oauth=info",
                "genkan.oauth.timeout=2s");
        github.but(StandIn.Mood.SILENT);

        try (Server server = Server.start(HostWithAProvider.class, properties)) {
            assertThat(output.getAll())
                    .contains("Sign-in providers: forge, google, twitter, oidc")
                    .contains("Facebook is left out: FB_CLIENT_SECRET is missing", "MICROSOFT_TENANT is malformed")
                    .doesNotContain("GitHub is left out", "oidc failed");
            server.admin();
            assertThat(location(server.guest().get("/api/auth/oauth/x")))
                    .startsWith("https://x.com/i/oauth2/authorize?");
            Trips.assertFails(server, "forge", "PROVIDER_UNAVAILABLE");

            Client browser = server.guest();
            github.as(Person.next());
            assertThat(Trips.through(browser, "forge")).isEqualTo(ARRIVED);
            assertThat(me(browser).get("provider").asString()).isEqualTo("forge");
            assertThatThrownBy(() -> server.bean(ClientRegistrationRepository.class))
                    .isInstanceOf(NoSuchBeanDefinitionException.class);
        }
    }

    @Test
    void behindAProxyUnderASubPathWithoutPasswords(CapturedOutput output) {
        List<String> properties = Trips.joined(
                github.properties(),
                "GENKAN_URL=https://links.example.org/hub/",
                "server.servlet.context-path=/hub",
                "GENKAN_TRUSTED_PROXIES=127.0.0.1",
                "genkan.oauth.redirect-path=oauth",
                "genkan.password.enabled=false",
                "genkan.rate-limit.enabled=true",
                "CI=true",
                "FB_CLIENT_ID=a");

        try (Server server = Server.start(Host.class, properties)) {
            server.admin();
            Client browser =
                    server.guest().with("X-Forwarded-Proto", "https").with("X-Forwarded-Host", "other.example");
            Document page =
                    browser.get("/auth/register?callbackUrl=/inner").expect(200).html();
            assertThat(page.select("[type=password]")).isEmpty();
            String button = page.select(".providers a").attr("href");
            assertThat(button).startsWith("/hub/api/auth/oauth/github");

            Answer begun = browser.get(button.substring("/hub".length()));
            assertThat(setCookie(begun, "__Secure-genkan-oauth"))
                    .contains("Path=/hub", "Secure", "HttpOnly", "SameSite=Lax");
            String back = Trips.atProvider(location(begun));
            assertThat(back).startsWith("https://links.example.org/hub/api/auth/oauth/github/callback?");
            String callback = back.substring(back.indexOf("/api/"));
            String arrival = location(browser.get(callback));
            assertThat(arrival).startsWith("/hub" + ARRIVED);
            assertThat(location(browser.get(arrival.substring("/hub".length()))))
                    .isEqualTo("/hub/inner");
            assertThat(location(browser.get(callback))).startsWith("/hub/auth/error?");

            Client hasty = server.guest().with("X-Forwarded-For", "203.0.113.5");
            assertThat(Stream.generate(() -> location(hasty.get("/api/auth/oauth/github")))
                            .limit(11))
                    .filteredOn(location -> location.contains("error=RATE_LIMITED"))
                    .hasSize(1);
            assertThat(output.getAll()).doesNotContain("is left out");
        }
    }

    @Test
    void oneSettingSwitchesAllProvidersOff() {
        try (Server server =
                Server.start(Host.class, Trips.joined(github.properties(), "GENKAN_OAUTH_ENABLED=false"))) {
            server.admin();

            assertThat(server.guest().get("/api/auth/providers").items("id")).isEmpty();
            assertThat(server.guest().get("/login").html().select(".providers")).isEmpty();
            assertThat(location(server.guest().get("/api/auth/oauth/github")))
                    .isEqualTo(Trips.error("UNKNOWN_PROVIDER", "github"));
            signIn(server.guest(), "root", Server.PASSWORD).expect(200);
        }
    }
}
