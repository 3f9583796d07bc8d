package dev.genkan.security;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.failure.Refusals;
import dev.genkan.foreign.ForeignApi;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.identity.Credential;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.problem.Refusal;
import dev.genkan.route.Routes;
import dev.genkan.session.Sessions;
import dev.genkan.session.TokenVerifier;
import dev.genkan.site.Site;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the user of a request: from a header if it has one, else from the cookie. */
final class CredentialFilter extends OncePerRequestFilter {
    private static final String BY_COOKIE = CredentialFilter.class.getName() + ".cookie";
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer(?: +|$)(.*)");

    private final Sessions sessions;
    private final List<TokenVerifier> verifiers;
    private final List<ForeignApi> foreignApis;
    private final Site site;
    private final Routes routes;
    private final Refusals refusals;
    private final SecurityContextRepository contexts;

    CredentialFilter(
            Sessions sessions,
            List<TokenVerifier> verifiers,
            List<ForeignApi> foreignApis,
            Site site,
            Routes routes,
            Refusals refusals,
            SecurityContextRepository contexts) {
        this.sessions = sessions;
        this.verifiers = verifiers;
        this.foreignApis = foreignApis;
        this.site = site;
        this.routes = routes;
        this.refusals = refusals;
        this.contexts = contexts;
    }

    /** The session of the cookie, if that is what the request relies on. */
    static @Nullable Credential cookieSession(HttpServletRequest request) {
        return (Credential) request.getAttribute(BY_COOKIE);
    }

    static boolean isWrite(HttpServletRequest request) {
        return CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ForeignApi foreign = foreignApis.stream()
                .filter(api -> api.covers(request))
                .findFirst()
                .orElse(null);
        GenkanAuthentication found = foreign == null
                ? fromHeader(request)
                : foreign.token(request).map(this::requireApiToken).orElse(null);
        if (found == null && foreign == null) {
            found = fromCookie(request, response);
        }
        if (found != null) {
            SecurityContext context = SecurityContextHolder.createEmptyContext();
            context.setAuthentication(found);
            SecurityContextHolder.setContext(context);
            contexts.saveContext(context, request, response);
            if (found.credential().kind() == Credential.Kind.READ_TOKEN && isWrite(request)) {
                // Not thrown: further out, the audit log could no longer tell whose token it was.
                refusals.send(Refusal.of(HttpStatus.FORBIDDEN, "READ_ONLY_TOKEN"), request, response);
                return;
            }
        }
        chain.doFilter(request, response);
    }

    private @Nullable GenkanAuthentication fromHeader(HttpServletRequest request) {
        // Other schemes are not ours: a proxy's Basic sign-in may stand in front.
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        String sessionToken = request.getHeader("X-Session-Token");
        GenkanAuthentication found;
        if (bearer.matches()) {
            found = verify(bearer.group(1).strip());
        } else if (sessionToken != null) {
            found = sessions.verify(sessionToken);
        } else {
            return null;
        }
        if (found == null) {
            throw Refusal.of(HttpStatus.UNAUTHORIZED, "INVALID_TOKEN");
        }
        return found;
    }

    private GenkanAuthentication requireApiToken(String token) {
        GenkanAuthentication found = verify(token);
        if (found == null || !found.credential().isApiToken()) {
            throw Refusal.of(HttpStatus.UNAUTHORIZED, "INVALID_TOKEN");
        }
        return found;
    }

    private @Nullable GenkanAuthentication verify(String token) {
        for (TokenVerifier verifier : verifiers) {
            GenkanAuthentication found = verifier.verify(token);
            if (found != null) {
                return found;
            }
        }
        return sessions.verify(token);
    }

    private @Nullable GenkanAuthentication fromCookie(HttpServletRequest request, HttpServletResponse response) {
        GenkanAuthentication found = sessions.resume(request, response);
        if (found != null) {
            request.setAttribute(BY_COOKIE, found.credential());
        }
        // Where no CSRF token is asked for, the browser's word on where the request comes from takes its place.
        if (isWrite(request)
                && (found == null || routes.has(request, WithoutCsrfToken.class))
                && site.isCrossSite(request)) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "CROSS_SITE_REQUEST");
        }
        return found;
    }
}
