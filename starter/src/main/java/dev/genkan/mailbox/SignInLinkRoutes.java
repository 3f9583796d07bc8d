package dev.genkan.mailbox;

import dev.genkan.validation.Form;
import org.springframework.web.bind.annotation.GetMapping;
import java.util.Map;
import dev.genkan.validation.Normalise;
import org.jspecify.annotations.Nullable;
import dev.genkan.page.Page;
import org.springframework.web.bind.annotation.PostMapping;
import dev.genkan.guard.Public;
import dev.genkan.ratelimit.RateLimits;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import dev.genkan.page.Screen;
import dev.genkan.session.SessionAnswer;
import dev.genkan.route.StarterRoutes;
import jakarta.validation.Valid;
import org.springframework.web.servlet.View;
import dev.genkan.guard.WithoutCsrfToken;
@Public
@WithoutCsrfToken
@StarterRoutes
final class SignInLinkRoutes {
    private final SignInLinks links;
    private final MailRules rules;
    private final RateLimits limits;

    record LinkSignIn(String token, @Nullable Boolean rememberMe) {
        LinkSignIn {
            token = Normalise.trim(token);
        }

        @Override
        public String toString() {
            return "sign-in by link";
        }
    }

    SignInLinkRoutes(SignInLinks links, MailRules rules, RateLimits limits) {
        this.links = links;
        this.rules = rules;
        this.limits = limits;
    }

    @PostMapping("/api/auth/link")
    @ResponseBody
    SessionAnswer signIn(@Valid @RequestBody LinkSignIn request) {
        rules.requireSignInLinks();
        limits.check("auth");
        return SessionAnswer.of(links.redeem(request.token(), Boolean.TRUE.equals(request.rememberMe())));
    }

    @GetMapping("/auth/link")
    View linkPage(Page page, Form<LinkSignIn> form) {
        rules.requireSignInLinks();
        SignInLinks.Opened link = links.peek(form.value("token"));
        Map<String, Object> parameters =
                Map.of("form", form.prefill("rememberMe", true), "username", link.account().username(), "claims", link.claims());
        return page.show(page.text("signIn"), page.template("mailbox/link", parameters)).layout(Screen.Layout.CARD);
    }

    @PostMapping("/auth/link")
    View linkForm(Page page, Form<LinkSignIn> form) {
        return form.submit(
                request -> {
                    String destination = links.peek(request.token()).callbackUrl();
                    signIn(request);
                    return page.redirect(destination);
                },
                () -> linkPage(page, form));
    }
}
