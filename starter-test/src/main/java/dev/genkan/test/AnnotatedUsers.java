package dev.genkan.test;

import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.test.context.TestSecurityContextHolder;
import org.springframework.security.test.context.support.WithSecurityContextFactory;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.web.context.WebApplicationContext;

/** Signs in the user of a {@link WithGenkanUser}. */
final class AnnotatedUsers implements WithSecurityContextFactory<WithGenkanUser> {
    private final ApplicationContext beans;

    AnnotatedUsers(ApplicationContext beans) {
        this.beans = beans;
    }

    @Override
    public SecurityContext createSecurityContext(WithGenkanUser user) {
        Persona persona = new Persona(user.username(), List.of(user.roles()), List.of(user.permissions()), user.plan());
        return new InSession(TestSession.start(persona, beans));
    }

    /** Has each request look the user up again. Spring Security alone would keep them as they were at the start. */
    static final class FollowSession implements MockMvcConfigurer {
        @Override
        public RequestPostProcessor beforeMockMvcCreated(
                ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
            return FollowSession::follow;
        }

        private static MockHttpServletRequest follow(MockHttpServletRequest request) {
            return TestSecurityContextHolder.getContext() instanceof InSession context
                    ? context.session.postProcessRequest(request)
                    : request;
        }
    }

    private static final class InSession extends SecurityContextImpl {
        private static final long serialVersionUID = 1L;

        private final transient TestSession session;

        InSession(TestSession session) {
            this.session = session;
            setAuthentication(session.authentication());
        }
    }
}
