package dev.genkan.security;

import dev.genkan.failure.Refusals;
import dev.genkan.foreign.ForeignApi;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.problem.Refusal;
import dev.genkan.route.Routes;
import dev.genkan.session.SessionCookies;
import dev.genkan.session.Sessions;
import dev.genkan.session.TokenVerifier;
import dev.genkan.site.LocalPaths;
import dev.genkan.site.Site;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;

/**
 * For an application with a {@code SecurityFilterChain} of its own. Genkan leaves the requests of such a chain alone;
 * {@link #applyTo} makes the chain know Genkan's users.
 */
public final class GenkanSecurity {
    private final Sessions sessions;
    private final SessionCookies cookies;
    private final ObjectProvider<TokenVerifier> verifiers;
    private final ObjectProvider<ForeignApi> foreignApis;
    private final Site site;
    private final Routes routes;
    private final Refusals refusals;
    private final SecurityProperties properties;

    GenkanSecurity(
            Sessions sessions,
            SessionCookies cookies,
            ObjectProvider<TokenVerifier> verifiers,
            ObjectProvider<ForeignApi> foreignApis,
            Site site,
            Routes routes,
            Refusals refusals,
            SecurityProperties properties) {
        this.sessions = sessions;
        this.cookies = cookies;
        this.verifiers = verifiers;
        this.foreignApis = foreignApis;
        this.site = site;
        this.routes = routes;
        this.refusals = refusals;
        this.properties = properties;
    }

    /** Adds sessions, API tokens, CSRF protection, security headers and the redirects to sign-in. Rules stay yours. */
    public HttpSecurity applyTo(HttpSecurity http) {
        SecurityContextRepository contexts = new RequestAttributeSecurityContextRepository();
        SessionCsrf csrf = new SessionCsrf(cookies);
        var credentials = new CredentialFilter(
                sessions,
                verifiers.orderedStream().toList(),
                foreignApis.orderedStream().toList(),
                site,
                routes,
                refusals,
                contexts);
        return http.securityContext(context -> context.securityContextRepository(contexts))
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .addFilterBefore(credentials, CsrfFilter.class)
                .csrf(protection -> protection
                        .csrfTokenRepository(csrf)
                        .csrfTokenRequestHandler(csrf)
                        .requireCsrfProtectionMatcher(this::needsCsrfToken))
                .headers(headers -> headers
                        // Not no-referrer, under which browsers hide the Origin that the cross-site check reads.
                        .referrerPolicy(
                                referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN))
                        .httpStrictTransportSecurity(
                                hsts -> hsts.includeSubDomains(false).requestMatcher(site::isSecure))
                        .contentSecurityPolicy(policy -> policy.policyDirectives(properties.contentSecurityPolicy())))
                .exceptionHandling(exceptions -> exceptions
                        .authenticationEntryPoint(
                                (request, response, cause) -> refusals.send(signIn(request), request, response))
                        .accessDeniedHandler((request, response, cause) ->
                                refusals.send(denial(request, cause), request, response)));
    }

    private boolean needsCsrfToken(HttpServletRequest request) {
        return CredentialFilter.isWrite(request)
                && CredentialFilter.cookieSession(request) != null
                && !routes.has(request, WithoutCsrfToken.class);
    }

    private Refusal signIn(HttpServletRequest request) {
        return Guards.signInRequired(
                routes.has(request, RequireAdmin.class) || (LocalPaths.of(request) + "/").startsWith("/admin/"));
    }

    private static Refusal denial(HttpServletRequest request, AccessDeniedException cause) {
        return cause instanceof CsrfException ? SessionCsrf.refusal(request) : Guards.forbidden();
    }
}
