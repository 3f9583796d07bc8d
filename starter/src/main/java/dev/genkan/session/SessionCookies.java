package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.identity.Credential;
import dev.genkan.secret.Secrets;
import dev.genkan.site.Cookies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** The two cookies of a session: its token, which scripts cannot read, and its CSRF token, which they repeat. */
@Internal
public final class SessionCookies {
    public static final String CSRF = "csrf_token";

    private static final String SESSION = "genkan-session";

    private final Cookies cookies;
    private final Secrets secrets;
    private final SessionProperties properties;

    SessionCookies(Cookies cookies, Secrets secrets, SessionProperties properties) {
        this.cookies = cookies;
        this.secrets = secrets;
        this.properties = properties;
    }

    public @Nullable String token(HttpServletRequest request) {
        return Cookies.read(request, cookies.prefixed(request, SESSION));
    }

    /** Signed for one session, so that a token planted by a neighbouring site is worth nothing. */
    public String csrfToken(Credential session) {
        return secrets.sign("csrf", session.id());
    }

    void send(String token, Credential session, HttpServletRequest request, HttpServletResponse response) {
        Cookies.send(
                response,
                cookies.create(request, cookies.prefixed(request, SESSION), token)
                        .maxAge(age(session)));
        sendCsrf(session, request, response);
    }

    void sendCsrf(Credential session, HttpServletRequest request, HttpServletResponse response) {
        Cookies.send(
                response,
                cookies.create(request, CSRF, csrfToken(session))
                        .httpOnly(false)
                        .maxAge(age(session)));
    }

    void clear(HttpServletRequest request, HttpServletResponse response) {
        cookies.clear(request, response, cookies.prefixed(request, SESSION));
        cookies.clear(request, response, CSRF);
    }

    private long age(Credential session) {
        return session.remembered() ? properties.lifetime().toSeconds() : -1;
    }
}
