package org.example;

import static dev.genkan.test.GenkanUser.genkanUser;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.test.WithGenkanUser;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@SpringBootTest
@AutoConfigureMockMvc
class ExampleTest {
    @Autowired
    MockMvcTester mvc;

    @Test
    void aGuestSeesOnlyThePublicPage() {
        assertThat(mvc.get().uri("/")).hasStatusOk().bodyText().contains("Welcome");
        assertThat(mvc.get().uri("/members")).hasRedirectedUrl("/auth/signin?callbackUrl=%2Fmembers");
        assertThat(mvc.get().uri("/api/report")).hasStatus(401);
    }

    @Test
    @WithGenkanUser(username = "ann", plan = "premium")
    void aMemberIsGreeted() {
        assertThat(mvc.get().uri("/members")).bodyText().contains("Hello, ann. Your plan is premium.");
    }

    @Test
    void theReportIsForAdministrators() {
        assertThat(mvc.get().uri("/api/report").with(genkanUser())).hasStatus(403);
        assertThat(mvc.get().uri("/api/report").with(genkanUser().roles("super-admin")))
                .hasStatusOk();
    }
}
