package dev.genkan.mailbox;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import jakarta.validation.Valid;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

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
        Map<String, Object> parameters = Map.of(
                "form",
                form.prefill("rememberMe", true),
                "username",
                link.account().username(),
                "claims",
                link.claims());
        return page.show(page.text("signIn"), page.template("mailbox/link", parameters))
                .layout(Screen.Layout.CARD);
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
