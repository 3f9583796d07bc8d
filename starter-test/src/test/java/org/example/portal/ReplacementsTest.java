package org.example.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.security.core.userdetails.UserDetailsService;

class ReplacementsTest {
    private static Server portal;

    @BeforeAll
    static void start() {
        portal = Server.start(Portal.class, List.of("genkan.pages.template-package=org.example.portal.templates"));
        portal.admin();
    }

    @AfterAll
    static void close() {
        portal.close();
    }

    @Test
    void aPageOfTheApplicationsPostsToTheStartersRoute() {
        Client guest = portal.guest();
        Document page = guest.get("/auth/signin").expect(200).html();

        guest.form(page.select("form").attr("action"), "login", "root", "password", Server.PASSWORD)
                .expect(303);

        assertThat(page.select("h1").text()).isEqualTo("Our own entrance");
        guest.get("/api/auth/session").expect(200);
    }

    @Test
    void whatIsNotReplacedStaysOpenBesideAChainThatTakesEverything() {
        Client guest = portal.guest();

        assertThat(guest.get("/login").expect(200).html().select("h1").text()).isEqualTo("Sign in");
        guest.get("/genkan/base.css").expect(200);
        guest.get("/api/things/tea").expect(401);
    }

    @Test
    void springBootMakesUpNoUser() {
        assertThatThrownBy(() -> portal.bean(UserDetailsService.class))
                .isInstanceOf(NoSuchBeanDefinitionException.class);
    }

    @Test
    void aRouteWithTheSamePathWins() {
        assertThat(portal.guest().get("/api/health").expect(200).text()).isEqualTo("{\"portal\":\"well\"}");
    }

    @Test
    void theNameOfAPathVariableDoesNotMatter() {
        assertThat(portal.admin().get("/api/things/tea").expect(200).text()).isEqualTo("our tea");
    }

    @Test
    void aTemplateWithTheSameNameWinsAndKeepsTheLayout() {
        Client user = portal.newUser().withoutCsrf();
        Document page = user.get("/auth/signout").expect(200).html();

        user.form(
                        "/auth/signout",
                        "_csrf",
                        page.select("main input[name=_csrf]").val())
                .expect(303);

        assertThat(page.select("main h1").text()).isEqualTo("Leaving so soon?");
        user.get("/api/auth/session").expect(401);
    }
}
