package dev.genkan.passkey;

import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.body.BodyLimit;
import dev.genkan.factor.FactorPages;
import dev.genkan.factor.SecondSteps;
import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.signin.AuthError;
import dev.genkan.signin.SignInRefused;
import dev.genkan.signin.SignIns;
import dev.genkan.validation.Form;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@Public
@WithoutCsrfToken
@StarterRoutes
@BodyLimit("64KB")
final class PasskeySignInRoutes {
    private final Ceremonies ceremonies;
    private final Accounts accounts;
    private final SignIns signIns;
    private final SecondSteps steps;
    private final FactorPages pages;
    private final PasskeySignInPanel button;
    private final RateLimits limits;
    private final ApplicationEventPublisher events;

    record PasskeyProof(
            @NotNull Object credential, @Nullable Boolean rememberMe) {
        @Override
        public String toString() {
            return "passkey";
        }
    }

    PasskeySignInRoutes(
            Ceremonies ceremonies,
            Accounts accounts,
            SignIns signIns,
            SecondSteps steps,
            FactorPages pages,
            PasskeySignInPanel button,
            RateLimits limits,
            ApplicationEventPublisher events) {
        this.ceremonies = ceremonies;
        this.accounts = accounts;
        this.signIns = signIns;
        this.steps = steps;
        this.pages = pages;
        this.button = button;
        this.limits = limits;
        this.events = events;
    }

    @PostMapping("/api/auth/passkey/options")
    @ResponseBody
    Map<String, Object> signInOptions() {
        return ceremonies.askToSign(null);
    }

    @PostMapping("/api/auth/passkey")
    @ResponseBody
    SessionAnswer signIn(@Valid @RequestBody PasskeyProof proof) {
        limits.check("auth");
        Login login = ceremonies
                .signer(proof.credential(), null)
                .flatMap(accounts::login)
                .orElseThrow(this::refuse);
        return SessionAnswer.of(signIns.admitVerified(login, Passkeys.METHOD, Boolean.TRUE.equals(proof.rememberMe())));
    }

    @PostMapping("/api/auth/second-step/passkey/options")
    @ResponseBody
    Map<String, Object> secondStepOptions() {
        return ceremonies.askToSign(steps.waiting().id());
    }

    @PostMapping("/api/auth/second-step/passkey")
    @ResponseBody
    SessionAnswer secondStep(@Valid @RequestBody PasskeyProof proof) {
        return SessionAnswer.of(finish(proof).user());
    }

    @PostMapping("/auth/passkey")
    View signInForm(Page page, Form<PasskeyProof> form) {
        return form.submit(
                this::signIn,
                page.redirect(page.callbackUrl()),
                () -> FactorPages.card(page, "signIn", "passkey/again", Map.of("button", button.render(page))));
    }

    @PostMapping("/auth/second-step/passkey")
    View secondStepForm(Page page, Form<PasskeyProof> form) {
        return form.submit(proof -> page.redirect(finish(proof).callbackUrl()), () -> pages.secondStep(page));
    }

    private SecondSteps.Finished finish(PasskeyProof proof) {
        limits.check("auth");
        return steps.finish(
                account -> ceremonies.signer(proof.credential(), account.id()).isPresent(), AuthError.INVALID_PASSKEY);
    }

    private Refusal refuse() {
        events.publishEvent(new SignInRefused(null, AuthError.INVALID_PASSKEY));
        return Refusal.of(HttpStatus.UNAUTHORIZED, AuthError.INVALID_PASSKEY.name());
    }
}
