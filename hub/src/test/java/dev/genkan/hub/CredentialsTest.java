package dev.genkan.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.SignedJWT;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsTest {
    private final Server server = Visits.hub(Storage.SQLITE);
    private final Client user = server.newUser();

    @Test
    void aPasswordCountsExactlyAsTyped() {
        String password = " Éclair-Harbour-43 ";
        user.post("/api/user/password", Map.of("currentPassword", Server.PASSWORD, "newPassword", password))
                .expect(200);

        for (String near : List.of(password.strip(), password.toLowerCase(Locale.ROOT), password.replace('É', 'E'))) {
            signIn(near).expect(401);
        }
        signIn(password).expect(200);
    }

    @Test
    void aChangeNeedsTheOldPasswordAndAnUncommonNewOne() {
        user.post("/api/user/password", Map.of("newPassword", "Other-Harbour-43"))
                .expect(403);
        Answer common = user.post(
                "/api/user/password", Map.of("currentPassword", Server.PASSWORD, "newPassword", "P@ssw0rd1!"));

        assertThat(common.expect(400).text()).contains("commonest passwords");
        signIn(Server.PASSWORD).expect(200);
    }

    @Test
    void anAccountKeepsNoHintAndNoAgeOfItsPassword() {
        Map<String, ?> account = server.bean(Database.class)
                .sql("SELECT * FROM genkan_user WHERE id = ?")
                .param(user.id())
                .query()
                .singleRow();

        assertThat(account.keySet())
                .filteredOn(column -> column.matches(".*(password|hint|question|answer|expir).*"))
                .containsExactly("password_hash");
    }

    @Test
    void tokensAreDigestedWithSha256() {
        assertThat(RandomTokens.digest("abc"))
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @ParameterizedTest
    @ValueSource(strings = {"access_token", "token", "genkan-session"})
    void aTokenInTheAddressCountsForNothing(String parameter) {
        String apiToken = user.post("/api/user/tokens", Map.of("name", "script"))
                .json()
                .get("token")
                .asString();

        for (String token : List.of(apiToken, user.cookie("genkan-session"))) {
            server.guest().get("/api/cards?" + parameter + "=" + token).expect(401);
            server.guest()
                    .get("/linkding/api/bookmarks/?" + parameter + "=" + token)
                    .expect(401);
        }
    }

    @Test
    void aTokenCannotBringItsOwnKey() throws JOSEException, ParseException {
        SignedJWT real = SignedJWT.parse(user.cookie("genkan-session"));
        ECKey key = new ECKeyGenerator(Curve.P_256).generate();
        SignedJWT forged = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .type(real.getHeader().getType())
                        .jwk(key.toPublicJWK())
                        .build(),
                real.getJWTClaimsSet());
        forged.sign(new ECDSASigner(key));

        server.guest()
                .with("Authorization", "Bearer " + real.serialize())
                .get("/api/user")
                .expect(200);
        server.guest()
                .with("Authorization", "Bearer " + forged.serialize())
                .get("/api/user")
                .expect(401);
    }

    @Test
    void anAdministratorEndsAUsersSessions() {
        server.admin().delete("/api/admin/users/" + user.id() + "/sessions").expect(204);

        user.get("/api/auth/session").expect(401);
        signIn(Server.PASSWORD).expect(200);
    }

    @Test
    void aUserCannotWriteTheirOwnRightsOrAddress() {
        String before = user.get("/api/auth/session").expect(200).text();

        user.patch(
                        "/api/user",
                        Map.of(
                                "isAdmin",
                                true,
                                "roles",
                                List.of("super-admin"),
                                "plan",
                                "premium",
                                "email",
                                "other@example.org"))
                .expect(200);

        assertThat(user.get("/api/auth/session").text()).isEqualTo(before);
    }

    private Answer signIn(String password) {
        return server.guest().post("/api/auth/login", Map.of("login", user.username(), "password", password));
    }
}
