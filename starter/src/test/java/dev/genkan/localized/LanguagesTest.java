package dev.genkan.localized;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.account.Accounts;
import dev.genkan.language.Language;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT,en;q=0.8       | /de/login?callbackUrl=%2Fa+b
            ja,zh-TW;q=0.9       | /zh/login?callbackUrl=%2Fa+b
            en;q=0.5,ar          | /ar/login?callbackUrl=%2Fa+b
            ;;;,-,es_MX          | /es/login?callbackUrl=%2Fa+b
            fr;q=0,en            | ''
            ja,*                 | ''""")
    void aPageWithoutPrefixLeadsToTheAcceptedLanguageWithItsQuery(String accepted, String location) {
        Answer answer = server.guest().with("Accept-Language", accepted).get("/login?callbackUrl=%2Fa+b");

        assertThat(answer.expect(location.isEmpty() ? 200 : 302).header("Location"))
                .isEqualTo(location);
    }

    @Test
    void thePathBeatsTheCookieWhichBeatsTheHeader() {
        Client visitor = server.guest().with("Accept-Language", "de");

        assertThat(visitor.get("/ar/login").html().select("html[lang=ar][dir=rtl] form[action=/ar/login]"))
                .hasSize(1);
        assertThat(visitor.get("/login").header("Location")).isEqualTo("/ar/login");
        assertThat(visitor.get("/fr/welcome").text()).isEqualTo("fr");
        assertThat(visitor.get("/en/welcome?a=1").header("Location")).isEqualTo("/welcome?a=1");
        assertThat(visitor.get("/welcome").text()).isEqualTo("en");
    }

    @Test
    void onlyPagesThatOptInHaveAPrefix() {
        Client user = server.newUser().with("Accept-Language", "fr");

        user.get("/inner").expect(200);
        user.get("/fr/inner").expect(404);
        user.get("/fr/api/user").expect(404);
        assertThat(user.get("/fr/login?callbackUrl=/inner").header("Location")).isEqualTo("/inner");
        assertThat(user.get("/fr/login?callbackUrl=/welcome").header("Location"))
                .isEqualTo("/fr/welcome");
    }

    @Test
    void aPrefixOpensNothing() {
        assertThat(server.guest().get("/de/profile").header("Location"))
                .isEqualTo("/de/auth/signin?callbackUrl=%2Fprofile");
        assertThat(server.newUser().get("/de/admin").header("Location")).startsWith("/de/unauthorized");
        server.newUser().withoutCsrf().form("/de/profile", "displayName", "x").expect(403);
    }

    @Test
    void theSwitcherKeepsThePageAndSetsTheLanguageOfMail() {
        Client user = server.newUser();

        assertThat(user.form("/language", "language", "es", "callbackUrl", "/profile?a=1")
                        .header("Location"))
                .isEqualTo("/es/profile?a=1");
        assertThat(server.bean(Accounts.class).get(user.id()).language()).isEqualTo(Language.SPANISH);
        assertThat(user.form("/es/language", "language", "en", "callbackUrl", "//example.org")
                        .header("Location"))
                .isEqualTo("/");
        user.get("/profile").expect(200);
        user.form("/language", "language", "tlh").expect(400);
    }
}
