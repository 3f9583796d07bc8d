package dev.genkan.session;

import dev.genkan.guard.Guards;
import dev.genkan.guard.Public;
import dev.genkan.guard.RequireSession;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
final class SessionRoutes {
    private final Sessions sessions;

    record SignOut(@Nullable Boolean everywhere) {}

    SessionRoutes(Sessions sessions) {
        this.sessions = sessions;
    }

    @GetMapping("/api/auth/session")
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    SessionAnswer session(CurrentUser user) {
        return SessionAnswer.of(user);
    }

    /** Replaces the session's token now, without waiting until it is old. */
    @PostMapping("/api/auth/refresh")
    @Public
    @WithoutCsrfToken
    @ResponseBody
    SessionAnswer refresh(HttpServletRequest request, HttpServletResponse response) {
        GenkanAuthentication session = GenkanAuthentication.current()
                .orElseThrow(() -> Refusal.of(HttpStatus.UNAUTHORIZED, "SESSION_REFRESH_FAILED"));
        CurrentUser user = Guards.requireSession();
        sessions.refresh(session, request, response);
        return SessionAnswer.of(user);
    }

    @PostMapping("/api/auth/logout")
    @RequireSession
    @RateLimit(RateLimit.NONE)
    @ResponseBody
    Map<String, Boolean> signOut(@RequestBody(required = false) @Nullable SignOut request) {
        sessions.signOut(request != null && Boolean.TRUE.equals(request.everywhere()));
        return Map.of("signedOut", true);
    }

    @GetMapping("/auth/signout")
    @Public
    View signOutPage(Page page) {
        if (page.user().isEmpty()) {
            return page.redirect("/login");
        }
        return page.show(page.text("signOut"), page.template("session/signOut", Map.of()))
                .layout(Screen.Layout.CARD);
    }

    @PostMapping("/auth/signout")
    @RequireSession
    View signOutForm(Page page, Form<SignOut> form) {
        sessions.signOut(form.checked("everywhere"));
        return page.redirect("/login", "notice.signedOut");
    }
}
