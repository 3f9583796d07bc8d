package dev.genkan.test;

import static dev.genkan.test.GenkanUser.genkanUser;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.account.Accounts;
import dev.genkan.identity.CurrentUser;
import dev.genkan.storage.Database;
import java.io.UnsupportedEncodingException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;
import org.springframework.web.context.support.GenericWebApplicationContext;

@DeskTest
class GenkanUserTest {
    @Autowired
    MockMvcTester mvc;

    @Autowired
    Accounts accounts;

    @Test
    void onlyTheOneRequestIsSignedIn() {
        assertThat(mvc.post().uri("/api/notes").with(genkanUser())).hasStatusOk();

        assertThat(mvc.post().uri("/api/notes")).hasStatus(401);
        assertThat(CurrentUser.find()).isEmpty();
    }

    @Test
    void theSessionShowsWhatWasAskedFor() {
        GenkanUser user = genkanUser("fay").plan("standard").permissions("users:read", "roles:read");

        assertThat(get("/api/auth/session", user)).bodyJson().isLenientlyEqualTo("""
                {"user": {"username": "fay", "email": "fay@example.org", "isAdmin": false, "plan": "standard",
                          "permissions": ["users:read", "roles:read"], "provider": "credentials"}}""");
    }

    @Test
    void anObjectIsOneUserInOneSession() throws UnsupportedEncodingException {
        GenkanUser user = genkanUser();
        String name = get("/api/name", user).getResponse().getContentAsString();

        assertThat(get("/api/name", user)).hasBodyTextEqualTo(name);
        assertThat(get("/api/name", genkanUser())).hasStatusOk().bodyText().isNotEqualTo(name);
        assertThat(mvc.post().uri("/api/auth/logout").with(user)).hasStatusOk();
        assertThat(get("/api/name", user)).hasStatus(401);
    }

    @Test
    void aNameThatIsUsedAgainKeepsItsAccountButNoRights(@Autowired Database database) {
        // Leaves this user as the last super-admin, who could not lose the role in production.
        database.update("DELETE FROM genkan_user_role");
        GenkanUser before = genkanUser("gus").roles(CurrentUser.SUPER_ADMIN).plan("premium");
        assertThat(get("/api/reports", before)).hasStatusOk();
        String id = accounts.findByLogin("gus").orElseThrow().id();

        assertThat(get("/api/auth/session", genkanUser("gus"))).bodyJson().isLenientlyEqualTo("""
                {"user": {"id": "%s", "roles": [], "plan": "free"}}""".formatted(id));
    }

    @Test
    void anAccountThatAnEarlierTestBarredWorksAgain() {
        accounts.disable(accounts.create("hal", null, null).id());

        assertThat(get("/api/name", genkanUser("hal"))).hasBodyTextEqualTo("hal");
    }

    @Test
    void whatTheApplicationLacksFailsTheTest() {
        assertThat(get("/api/name", genkanUser("ida").roles("boss")))
                .failure()
                .hasMessageStartingWith("There is no role 'boss'. The application has: super-admin");
        assertThat(get("/api/name", genkanUser("ida").permissions("users:raed")))
                .failure()
                .hasMessageStartingWith("There is no permission 'users:raed'. The application has: users:read, ");
        assertThat(get("/api/name", genkanUser("ida").plan("gold")))
                .failure()
                .hasMessage("There is no plan 'gold'. The application has: free, standard, premium");
        assertThat(accounts.findByLogin("ida")).isEmpty();
    }

    @Test
    void aPlanThatBillingOverrulesFailsTheTest() {
        assertThat(get("/api/name", genkanUser("billed").plan("premium")))
                .failure()
                .hasMessage("The application's PlanSource puts the user on 'standard', not on 'premium'.");
    }

    @Test
    void aContextWithoutGenkanIsNamedAsTheCause() {
        try (var slice = new GenericWebApplicationContext()) {
            slice.refresh();

            assertThatThrownBy(() -> TestSession.start(new Persona("", List.of(), List.of(), ""), slice))
                    .hasMessageContaining("Use @SpringBootTest");
        }
    }

    private MvcTestResult get(String path, GenkanUser user) {
        return mvc.get().uri(path).with(user).exchange();
    }
}
