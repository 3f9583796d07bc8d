package dev.genkan.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.token;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.PlainHeader;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.genkan.secret.Secrets;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.text.ParseException;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTokensTest {
    private static final String TYPE = "genkan-session+jwt";

    private final Server server = Server.shared(Host.class, Storage.SQLITE);
    private final Client user = server.newUser();

    @Test
    void aTokenIsReadFromTheCookieAndFromEitherHeader() {
        assertThat(List.of(user, bearing(token(user)), server.guest().with("X-Session-Token", token(user))))
                .extracting(SessionTokensTest::name)
                .containsOnly(user.username());
    }

    @ParameterizedTest
    @CsvSource({"Authorization, 'Bearer '", "X-Session-Token, ''"})
    void aHeaderWinsOverTheCookieEvenWhenItIsInvalid(String header, String prefix) {
        assertThat(name(user.with(header, prefix + token(server.admin())))).isEqualTo("root");
        assertThat(user.with(header, prefix + "nonsense")
                        .get("/api/visitor")
                        .expect(401)
                        .code())
                .isEqualTo("INVALID_TOKEN");
    }

    @Test
    void theBasicSignInOfAProxyIsLeftAlone() {
        assertThat(name(user.with("Authorization", "Basic YTpi"))).isEqualTo(user.username());
    }

    @Test
    void anInvalidCookieMakesAGuest() {
        assertThat(name(server.guest().with("Cookie", "genkan-session=a.b.c"))).isEqualTo("guest");
    }

    @Test
    void typeAudienceOwnerAndKeyAreChecked() throws Exception {
        JWTClaimsSet claims = claims().build();
        assertSignedIn(bearing(sign("HS256", TYPE, claims, "session")));

        assertSignedOut(bearing(sign("HS256", "JWT", claims, "session")));
        assertSignedOut(bearing(sign("HS256", TYPE, claims().audience("other").build(), "session")));
        assertSignedOut(bearing(
                sign("HS256", TYPE, claims().subject(server.admin().id()).build(), "session")));
        assertSignedOut(
                bearing(sign("HS256", TYPE, claims().expirationTime(null).build(), "session")));
        assertSignedOut(bearing(sign("HS256", TYPE, claims, "csrf")));
    }

    @Test
    void onlyHs256Counts() throws Exception {
        PlainHeader none =
                new PlainHeader.Builder().type(new JOSEObjectType(TYPE)).build();

        assertSignedOut(bearing(sign("HS512", TYPE, claims().build(), "session")));
        assertSignedOut(bearing(new PlainJWT(none, claims().build()).serialize()));
    }

    private JWTClaimsSet.Builder claims() throws ParseException {
        return new JWTClaimsSet.Builder(SignedJWT.parse(token(user)).getJWTClaimsSet());
    }

    // Not with Nimbus's signer, which will not use a key of 256 bits for HS512.
    private String sign(String algorithm, String type, JWTClaimsSet claims, String keyPurpose) throws Exception {
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.parse(algorithm))
                .type(new JOSEObjectType(type))
                .build();
        byte[] signed = new SignedJWT(header, claims).getSigningInput();
        Mac mac = Mac.getInstance(algorithm.replace("HS", "HmacSHA"));
        mac.init(server.bean(Secrets.class).key(keyPurpose));
        return new String(signed, UTF_8) + "."
                + Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(signed));
    }

    private Client bearing(String token) {
        return server.guest().with("Authorization", "Bearer " + token);
    }

    private static String name(Client client) {
        return client.get("/api/visitor").expect(200).json().path("name").asString();
    }
}
