package dev.genkan.oauth;

import static dev.genkan.oauth.Trips.ARRIVED;
import static dev.genkan.oauth.Trips.assertFails;
import static dev.genkan.oauth.Trips.location;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.me;
import static org.example.host.Visits.signIn;

import dev.genkan.oauth.standin.GoogleStandIn;
import dev.genkan.oauth.standin.StandIn;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;

class OpenIdConnectTest {
    private static final MockOAuth2Server ISSUERS = new MockOAuth2Server(new OAuth2Config());
    private static final String STAFF = "/api/admin/settings/providers/staff";
    private static Server server;

    @Import(Host.class)
    static class HostWithASecondIssuer {
        @Bean
        Provider staff() {
            return new OpenIdProvider("staff", "Staff");
        }
    }

    @BeforeAll
    static void start() {
        ISSUERS.start(InetAddress.getLoopbackAddress(), 0);
        server = Server.start(
                HostWithASecondIssuer.class,
                List.of(
                        "GENKAN_OIDC_ISSUER=" + issuer("default"),
                        "GENKAN_OIDC_CLIENT_ID=genkan",
                        "GENKAN_OIDC_CLIENT_SECRET=secret",
                        "GENKAN_OIDC_NAME=Company",
                        "GENKAN_OAUTH_PROVIDERS_STAFF_TRUST_EMAIL=false"));
        server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
        ISSUERS.shutdown();
    }

    @Test
    void theIssuerSignsPeopleIn() {
        JsonNode first = arrive(
                "oidc",
                "default",
                "u-1",
                Map.of("email", "u1@example.org", "email_verified", "true", "preferred_username", "first"));

        assertThat(first.get("username").asString()).isEqualTo("first");
        assertThat(first.get("email").asString()).isEqualTo("u1@example.org");
        assertThat(first.get("provider").asString()).isEqualTo("oidc");
        assertThat(arrive("oidc", "default", "u-1", Map.of()).get("id")).isEqualTo(first.get("id"));
        assertThat(arrive("oidc", "default", "u-2", Map.of()).get("id")).isNotEqualTo(first.get("id"));
        assertThat(server.guest().get("/api/auth/providers").items("name")).contains("Company");
        assertThat(location(server.guest().get("/api/auth/oauth/oidc")))
                .contains("code_challenge_method=S256", "nonce=");
    }

    @Test
    void aTokenThatDoesNotFitIsRefused() {
        Map.of("nonce", "other", "aud", "other", "iss", issuer("other")).forEach((claim, value) -> {
            next("default", "u-3", Map.of(claim, value));
            assertFails(server, "oidc", "PROVIDER_ERROR");
        });
    }

    @ParameterizedTest
    @CsvSource({"access_denied,ACCESS_DENIED", "server_error,PROVIDER_ERROR"})
    void anErrorInPlaceOfTheCodeEndsOnTheErrorPage(String error, String code) {
        Client browser = server.guest();
        String callback = Trips.callback(browser, "oidc").replaceFirst("code=[^&]+", "error=" + error);

        assertThat(location(browser.get(callback))).isEqualTo(Trips.error(code, "oidc"));
        assertSignedOut(browser);
    }

    @Test
    void pointingAProviderAtAnotherIssuerHandsOverNeitherAccountsNorTheSecret() {
        pointStaffAt(issuer("one"));
        JsonNode first = arrive("staff", "one", "same", Map.of("email", "same@example.org", "email_verified", true));
        assertThat(first.path("email").stringValue(null))
                .as("addresses are not trusted here")
                .isNull();

        Answer secretKept = server.admin().patch(STAFF, confirmed(Map.of("settings", Map.of("issuer", issuer("two")))));
        assertThat(errors(secretKept, "clientSecret"))
                .singleElement()
                .asString()
                .contains("again");
        pointStaffAt(issuer("two"));
        assertThat(arrive("staff", "two", "same", Map.of()).get("id")).isNotEqualTo(first.get("id"));

        pointStaffAt(issuer("one"));
        assertThat(arrive("staff", "one", "same", Map.of()).get("id")).isEqualTo(first.get("id"));
    }

    @Test
    void anIssuerThatIsMisnamedOrDownIsExplainedAndStopsNothingElse() {
        pointStaffAt(issuer("one") + "/");
        assertThat(location(server.guest().get("/api/auth/oauth/staff")))
                .isEqualTo(Trips.error("PROVIDER_ERROR", "staff"));
        assertThat(Trips.lastFailure(server)).contains("calls itself '" + issuer("one") + "'");

        try (StandIn down = new GoogleStandIn().but(StandIn.Mood.DOWN)) {
            pointStaffAt(down.url("/issuer"));
            assertThat(location(server.guest().get("/api/auth/oauth/staff")))
                    .isEqualTo(Trips.error("PROVIDER_UNAVAILABLE", "staff"));
            server.guest().get("/login").expect(200);
            signIn(server.guest(), "root", Server.PASSWORD).expect(200);
        }
    }

    private static void pointStaffAt(String issuer) {
        Map<String, String> settings = Map.of("issuer", issuer, "clientId", "genkan", "clientSecret", "secret");
        server.admin().patch(STAFF, confirmed(Map.of("settings", settings))).expect(200);
    }

    private static JsonNode arrive(String provider, String issuer, String subject, Map<String, ?> claims) {
        next(issuer, subject, claims);
        Client browser = server.guest();
        assertThat(Trips.through(browser, provider)).isEqualTo(ARRIVED);
        return me(browser);
    }

    private static void next(String issuer, String subject, Map<String, ?> claims) {
        ISSUERS.enqueueCallback(new DefaultOAuth2TokenCallback(issuer, subject, "JWT", null, claims));
    }

    private static String issuer(String name) {
        return "http://127.0.0.1:" + ISSUERS.baseUrl().port() + "/" + name;
    }
}
