package dev.genkan.supabase;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.password.NewPassword;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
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
final class SupabaseResetRoutes {
    private final SupabaseResets resets;
    private final Passwords passwords;
    private final PasswordPolicy policy;
    private final RateLimits limits;

    record SupabaseReset(
            String token, @NotEmpty @NewPassword String password) {
        SupabaseReset {
            token = Normalise.trim(token);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return "reset at Supabase";
        }
    }

    SupabaseResetRoutes(SupabaseResets resets, Passwords passwords, PasswordPolicy policy, RateLimits limits) {
        this.resets = resets;
        this.passwords = passwords;
        this.policy = policy;
        this.limits = limits;
    }

    @PostMapping("/api" + SupabaseResets.PAGE)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void reset(@Valid @RequestBody SupabaseReset request) {
        requireEnabled();
        limits.check("auth");
        resets.redeem(request.token(), request.password());
    }

    @GetMapping(SupabaseResets.PAGE)
    View resetPage(Page page, Form<SupabaseReset> form) {
        requireEnabled();
        return page.show(
                        page.text("reset.title"),
                        page.template("supabase/reset", Map.of("form", form, "policy", policy)))
                .layout(Screen.Layout.CARD);
    }

    @PostMapping(SupabaseResets.PAGE)
    View resetForm(Page page, Form<SupabaseReset> form) {
        return form.submit(this::reset, page.redirect("/login", "notice.passwordReset"), () -> resetPage(page, form));
    }

    private void requireEnabled() {
        if (!resets.enabled()) {
            throw Refusal.notFound();
        }
        passwords.requireEnabled();
    }
}
