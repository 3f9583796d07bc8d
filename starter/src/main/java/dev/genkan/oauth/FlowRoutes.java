package dev.genkan.oauth;

import dev.genkan.account.Login;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.failure.Failures;
import dev.genkan.guard.Guards;
import dev.genkan.guard.Public;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.signin.SignIns;
import dev.genkan.site.LocalPaths;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The way to a provider and back. Browsers walk it, so every outcome is a redirect although the paths are the API's. */
@Public
@StarterRoutes
final class FlowRoutes {
    private static final String ARRIVED = "/login?oauth=success";

    private final Providers providers;
    private final Handshake handshake;
    private final Arrivals arrivals;
    private final Identities identities;
    private final SignIns signIns;
    private final Confirmation confirmation;
    private final RateLimits limits;
    private final Failures failures;

    record Offer(String id, String name) {}

    FlowRoutes(
            Providers providers,
            Handshake handshake,
            Arrivals arrivals,
            Identities identities,
            SignIns signIns,
            Confirmation confirmation,
            RateLimits limits,
            Failures failures) {
        this.providers = providers;
        this.handshake = handshake;
        this.arrivals = arrivals;
        this.identities = identities;
        this.signIns = signIns;
        this.confirmation = confirmation;
        this.limits = limits;
        this.failures = failures;
    }

    @GetMapping("/api/auth/providers")
    @ResponseBody
    Map<String, List<Offer>> offers() {
        return Map.of(
                "items",
                providers.enabled().stream()
                        .map(each -> new Offer(each.id(), each.name()))
                        .toList());
    }

    /** With {@code intent=signIn} it never binds: a sign-in page may stand open while another tab signs in. */
    @GetMapping("/api/auth/oauth/{provider}")
    @RateLimit(RateLimit.NONE)
    @ResponseStatus(HttpStatus.FOUND)
    @ResponseBody
    void begin(
            @PathVariable String provider,
            @RequestParam(defaultValue = "") String callbackUrl,
            @RequestParam(defaultValue = "") String invitation,
            @RequestParam(defaultValue = "") String intent,
            Page page,
            HttpServletRequest request,
            HttpServletResponse response) {
        String session = sessionId();
        var purpose = new Attempt.Purpose(
                intent.equals("signIn") ? "" : session, LocalPaths.orElse(callbackUrl, ""), invitation);
        response.setHeader(HttpHeaders.LOCATION, orErrorPage(page, provider, purpose.callbackUrl(), () -> {
            ConfiguredProvider chosen = enabled(provider);
            /* Another site could first sign the browser in at the provider as someone else. */
            if (purpose.binds() && page.site().isCrossSite(request)) {
                return page.link(IdentityRoutes.SECTION);
            }
            if (purpose.binds() && !confirmation.isFresh()) {
                return page.link(LinkingRoutes.pageOf(chosen));
            }
            limits.check("auth");
            return handshake.begin(chosen, purpose);
        }));
    }

    @GetMapping({"/api/auth/callback/{provider}", "/api/auth/oauth/{provider}/callback"})
    @RateLimit(RateLimit.NONE)
    @ResponseStatus(HttpStatus.FOUND)
    @ResponseBody
    void callback(@PathVariable String provider, Page page, HttpServletRequest request, HttpServletResponse response) {
        String session = sessionId();
        response.setHeader(HttpHeaders.LOCATION, orErrorPage(page, provider, "", () -> {
            ConfiguredProvider chosen = enabled(provider);
            Attempt attempt = handshake.resume(chosen, request);
            Attempt.Purpose purpose = attempt.purpose();
            if (purpose.binds() && !purpose.sessionId().equals(session)) {
                throw Failure.SESSION_CHANGED.refusal();
            }
            return orErrorPage(page, provider, purpose.callbackUrl(), () -> {
                RemoteUser remote = handshake.identify(chosen, attempt, request);
                return page.link(purpose.binds() ? bind(chosen, remote) : signIn(chosen, remote, purpose));
            });
        }));
    }

    private String bind(ConfiguredProvider provider, RemoteUser remote) {
        identities.bind(Guards.requireSession().id(), provider, remote);
        return "/profile";
    }

    private String signIn(ConfiguredProvider provider, RemoteUser remote, Attempt.Purpose purpose) {
        Login login = arrivals.accountOf(provider, remote, purpose.invitation());
        try {
            signIns.admit(login, provider.id(), true, LocalPaths.orElse(purpose.callbackUrl(), "/"));
            return andThen(ARRIVED, purpose.callbackUrl());
        } catch (Refusal held) {
            return andThen(held.page().orElseThrow(Failure.ACCOUNT_UNUSABLE::refusal), purpose.callbackUrl());
        }
    }

    private ConfiguredProvider enabled(String id) {
        return providers.find(id).filter(ConfiguredProvider::enabled).orElseThrow(Failure.UNKNOWN_PROVIDER::refusal);
    }

    private String orErrorPage(Page page, String provider, String callbackUrl, Supplier<String> location) {
        try {
            return location.get();
        } catch (RuntimeException thrown) {
            String path = "/auth/error?error="
                    + Failure.named(failures.explain(thrown).code());
            String id = providers.find(provider).map(ConfiguredProvider::id).orElse("");
            return page.link(andThen(LocalPaths.withParameter(path, "provider", id), callbackUrl));
        }
    }

    private static String andThen(String path, String callbackUrl) {
        /* Encoded, the way on may be too long for a redirect. */
        return LocalPaths.orElse(LocalPaths.withParameter(path, "callbackUrl", callbackUrl), path);
    }

    /** Empty for a guest. An API token is refused. */
    private static String sessionId() {
        return GenkanAuthentication.current()
                .map(authentication -> {
                    Guards.requireSession();
                    return authentication.credential().id();
                })
                .orElse("");
    }
}
