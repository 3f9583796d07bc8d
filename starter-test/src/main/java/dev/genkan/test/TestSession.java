package dev.genkan.test;

import static java.util.Objects.requireNonNull;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.securityContext;

import dev.genkan.account.Login;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.session.SessionCookies;
import dev.genkan.session.Sessions;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * A real session. It reaches a request as a security context and not as a cookie, so that Spring Security's own
 * {@code anonymous()} and {@code csrf()} go on working.
 */
final class TestSession implements RequestPostProcessor {
    private final Sessions sessions;
    private final String token;

    private TestSession(Sessions sessions, String token) {
        this.sessions = sessions;
        this.token = token;
    }

    static TestSession start(Persona persona, ApplicationContext beans) {
        Sessions sessions = beans.getBeanProvider(Sessions.class).getIfAvailable();
        if (sessions == null) {
            throw new IllegalStateException(
                    "Genkan is not in this test's context. Use @SpringBootTest with @AutoConfigureMockMvc, not a slice.");
        }
        // As a new browser: a sign-in ends the session of whoever is on the thread, and needs a request to answer.
        SecurityContext userBefore = SecurityContextHolder.getContext();
        RequestAttributes requestBefore = RequestContextHolder.getRequestAttributes();
        MockHttpServletRequest request = new MockHttpServletRequest();
        MockHttpServletResponse response = new MockHttpServletResponse();
        SecurityContextHolder.clearContext();
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request, response));
        try {
            Login login = new TestAccounts(beans).prepare(persona);
            sessions.start(login, "credentials", false);
        } finally {
            SecurityContextHolder.setContext(userBefore);
            RequestContextHolder.setRequestAttributes(requestBefore);
        }
        request.setCookies(response.getCookies());
        return new TestSession(
                sessions, requireNonNull(beans.getBean(SessionCookies.class).token(request)));
    }

    /** The user as they are now; null once the session has ended. */
    @Nullable
    GenkanAuthentication authentication() {
        return sessions.verify(token);
    }

    @Override
    public MockHttpServletRequest postProcessRequest(MockHttpServletRequest request) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(authentication());
        return securityContext(context).postProcessRequest(request);
    }
}
