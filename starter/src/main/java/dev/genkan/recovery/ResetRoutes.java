package dev.genkan.recovery;

import dev.genkan.account.Account;
import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.password.NewPassword;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.ticket.Tickets;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@Public
@WithoutCsrfToken
@StarterRoutes
final class ResetRoutes {
    private final ResetLinks links;
    private final PasswordPolicy policy;
    private final RateLimits limits;

    record Reset(String token, @NotEmpty @NewPassword String password) {
        Reset {
            token = Normalise.trim(token);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return "reset";
        }
    }

    ResetRoutes(ResetLinks links, PasswordPolicy policy, RateLimits limits) {
        this.links = links;
        this.policy = policy;
        this.limits = limits;
    }

    @PostMapping("/api/auth/reset")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void reset(@Valid @RequestBody Reset request) {
        limits.check("auth");
        links.redeem(request.token(), request.password());
    }

    @GetMapping("/auth/reset")
    View resetPage(Page page, Form<Reset> form) {
        Account account = links.peek(form.value("token")).orElseThrow(Tickets::dead);
        return page.show(
                        page.text("reset.title"),
                        page.template(
                                "recovery/reset",
                                Map.of(
                                        "form",
                                        form,
                                        "policy",
                                        policy,
                                        "username",
                                        account.username(),
                                        "claims",
                                        links.claims(form.value("token"), account))))
                .layout(Screen.Layout.CARD);
    }

    @PostMapping("/auth/reset")
    View resetForm(Page page, Form<Reset> form) {
        return form.submit(this::reset, page.redirect("/login", "notice.passwordReset"), () -> resetPage(page, form));
    }
}
