package dev.genkan.test;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.web.context.support.WebApplicationContextUtils;

/**
 * Sends a MockMvc request as a signed-in user, with the rules of {@link WithGenkanUser}:
 *
 * <pre>{@code mvc.perform(get("/reports").with(genkanUser().roles("super-admin").plan("premium")))}</pre>
 *
 * <p>The first request signs in, and later ones with the same object go on in that session. Make a new one for each
 * test.
 */
public final class GenkanUser implements RequestPostProcessor {
    private final Persona persona;
    private @Nullable TestSession session;

    private GenkanUser(Persona persona) {
        this.persona = persona;
    }

    /** A new account without roles, on the lowest plan. */
    public static GenkanUser genkanUser() {
        return genkanUser("");
    }

    /** The account with this name, which is made if it is missing. Its roles and plan are replaced. */
    public static GenkanUser genkanUser(String username) {
        return new GenkanUser(new Persona(username, List.of(), List.of(), ""));
    }

    /** A copy with the roles that have these ids. */
    public GenkanUser roles(String... ids) {
        return new GenkanUser(new Persona(persona.username(), List.of(ids), persona.permissions(), persona.plan()));
    }

    /** A copy with these permissions, besides those of the roles. */
    public GenkanUser permissions(String... ids) {
        return new GenkanUser(new Persona(persona.username(), persona.roles(), List.of(ids), persona.plan()));
    }

    /** A copy on the plan with this id. */
    public GenkanUser plan(String id) {
        return new GenkanUser(new Persona(persona.username(), persona.roles(), persona.permissions(), id));
    }

    @Override
    public synchronized MockHttpServletRequest postProcessRequest(MockHttpServletRequest request) {
        if (session == null) {
            session = TestSession.start(
                    persona, WebApplicationContextUtils.getRequiredWebApplicationContext(request.getServletContext()));
        }
        return session.postProcessRequest(request);
    }
}
