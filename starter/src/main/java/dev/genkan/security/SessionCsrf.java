package dev.genkan.security;

import dev.genkan.identity.Credential;
import dev.genkan.problem.Refusal;
import dev.genkan.session.SessionCookies;
import dev.genkan.signin.AuthError;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;

/** Gives Spring Security's CSRF filter the token of the cookie's session. Nothing is stored: it is a signature. */
final class SessionCsrf implements CsrfTokenRepository, CsrfTokenRequestHandler {
    private static final String HEADER = "X-CSRF-Token";
    private static final String FIELD = "_csrf";

    private final SessionCookies cookies;
    private final CsrfTokenRequestHandler masking = new XorCsrfTokenRequestAttributeHandler();

    SessionCsrf(SessionCookies cookies) {
        this.cookies = cookies;
    }

    static Refusal refusal(HttpServletRequest request) {
        boolean stale = request.getHeader(HEADER) != null || request.getParameter(FIELD) != null;
        return Refusal.of(HttpStatus.FORBIDDEN, stale ? AuthError.PAGE_REFRESH_FAILED.name() : "CSRF_TOKEN_MISSING");
    }

    @Override
    public CsrfToken loadToken(HttpServletRequest request) {
        Credential session = CredentialFilter.cookieSession(request);
        return new DefaultCsrfToken(HEADER, FIELD, session == null ? "guest" : cookies.csrfToken(session));
    }

    @Override
    public CsrfToken generateToken(HttpServletRequest request) {
        return loadToken(request);
    }

    @Override
    public void saveToken(@Nullable CsrfToken token, HttpServletRequest request, HttpServletResponse response) {
        // The cookie is set and cleared with the session's.
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
        masking.handle(request, response, token);
    }

    /** Pages carry the token masked anew each time, against compression attacks; scripts repeat the cookie as it is. */
    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
        String unmasked = masking.resolveCsrfTokenValue(request, token);
        return unmasked != null ? unmasked : CsrfTokenRequestHandler.super.resolveCsrfTokenValue(request, token);
    }
}
