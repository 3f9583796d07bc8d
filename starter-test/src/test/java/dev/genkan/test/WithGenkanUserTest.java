package dev.genkan.test;

import static dev.genkan.test.GenkanUser.genkanUser;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.anonymous;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;

import dev.genkan.account.Accounts;
import dev.genkan.guard.Guards;
import dev.genkan.identity.CurrentUser;
import dev.genkan.permission.Permissions;
import org.example.desk.Desk;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.test.context.transaction.TestTransaction;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.context.WebApplicationContext;

@DeskTest
@WithGenkanUser
class WithGenkanUserTest {
    @Autowired
    MockMvcTester mvc;

    @Autowired
    Accounts accounts;

    @Autowired
    Desk desk;

    @Test
    void theUsualUserIsSignedInAndMayDoNothingMore() {
        assertThatThrownBy(desk::byPlan).isInstanceOf(AccessDeniedException.class);
        assertThat(mvc.get().uri("/api/name")).hasStatusOk();
        assertThat(mvc.get().uri("/api/reports")).hasStatus(403);
        assertThat(mvc.get().uri("/api/people")).hasStatus(403);
        assertThat(mvc.get().uri("/api/figures")).hasStatus(403);
        assertThat(mvc.get().uri("/reports")).hasRedirectedUrl("/unauthorized?callbackUrl=%2Freports");
    }

    @Test
    @WithGenkanUser(roles = CurrentUser.SUPER_ADMIN)
    void aRoleOpensItsRoutes() {
        assertThat(mvc.get().uri("/api/reports")).hasStatusOk();
        assertThat(mvc.get().uri("/api/people")).hasStatusOk();
    }

    @Test
    @WithGenkanUser(permissions = "users:read")
    void aPermissionOpensOnlyItsRoute() {
        assertThat(Guards.requireUser().permissions()).containsExactly(Permissions.USERS_READ);
        assertThat(mvc.get().uri("/api/people")).hasStatusOk();
        assertThat(mvc.get().uri("/api/reports")).hasStatus(403);
    }

    @Test
    @WithGenkanUser(plan = "premium")
    void aPlanCountsInBeansAndRoutes() {
        assertThat(desk.byPlan()).isEqualTo("figures");
        assertThat(mvc.get().uri("/api/figures")).hasStatusOk();
    }

    @Test
    void writesPassWithOrWithoutSpringsCsrfToken() {
        assertThat(mvc.post().uri("/api/notes").with(csrf())).hasStatusOk();
        assertThat(mvc.post().uri("/api/notes")).hasStatusOk();
    }

    @Test
    @WithGenkanUser(username = "ann")
    void theAccountIsRealAndEachRequestSeesItsChanges() {
        String id = accounts.findByLogin("ann").orElseThrow().id();
        assertThat(mvc.get().uri("/api/auth/session"))
                .bodyJson()
                .extractingPath("$.user.id")
                .isEqualTo(id);

        accounts.rename(id, "anne");

        assertThat(mvc.get().uri("/api/name")).hasBodyTextEqualTo("anne");
    }

    @Test
    void signingOutEndsTheSession() {
        assertThat(mvc.post().uri("/api/auth/logout")).hasStatusOk();

        assertThat(mvc.get().uri("/api/name")).hasStatus(401);
    }

    @Test
    @WithGenkanUser(username = "bea")
    void oneRequestCanBeSomebodyElses() {
        assertThat(mvc.get().uri("/api/name").with(genkanUser("carl"))).hasBodyTextEqualTo("carl");
        assertThat(mvc.get().uri("/api/name").with(anonymous())).hasStatus(401);
        assertThat(mvc.get().uri("/api/name")).hasBodyTextEqualTo("bea");
    }

    @Test
    @WithGenkanUser(username = "dora")
    void aMockMvcThatTheTestBuildsKnowsTheUser(@Autowired WebApplicationContext context) {
        MockMvcTester own = MockMvcTester.from(
                context, builder -> builder.apply(springSecurity()).build());

        assertThat(own.get().uri("/api/name")).hasBodyTextEqualTo("dora");
    }

    @Test
    @Transactional
    @WithGenkanUser(username = "eve")
    void theAccountIsRolledBackWithTheTestsTransaction() {
        assertThat(mvc.get().uri("/api/name")).hasBodyTextEqualTo("eve");

        TestTransaction.end();

        assertThat(accounts.findByLogin("eve")).isEmpty();
    }

    @Nested
    class InANestedClass {
        @Test
        void theUserOfTheOuterClassCounts() {
            assertThat(mvc.get().uri("/api/name")).hasStatusOk();
        }
    }
}
