package dev.genkan.factor;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.signin.AuthError;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@Public
@WithoutCsrfToken
@StarterRoutes
final class SecondStepRoutes {
    private final SecondSteps steps;
    private final Enrolments enrolments;
    private final FactorChanges changes;
    private final FactorPages pages;
    private final RateLimits limits;

    /** From the app, or a recovery code. */
    record SecondStepCode(@NotBlank @Size(max = 100) String code) {
        SecondStepCode {
            code = Normalise.trim(code);
        }

        @Override
        public String toString() {
            return "code";
        }
    }

    SecondStepRoutes(
            SecondSteps steps, Enrolments enrolments, FactorChanges changes, FactorPages pages, RateLimits limits) {
        this.steps = steps;
        this.enrolments = enrolments;
        this.changes = changes;
        this.pages = pages;
        this.limits = limits;
    }

    @PostMapping("/api/auth/second-step")
    @ResponseBody
    SessionAnswer giveCode(@Valid @RequestBody SecondStepCode request) {
        return SessionAnswer.of(finish(request.code()).user());
    }

    @GetMapping(SecondSteps.PAGE)
    View codePage(Page page) {
        return steps.isWaiting() ? pages.secondStep(page) : page.redirect("/login");
    }

    @PostMapping(SecondSteps.PAGE)
    View codeForm(Page page, Form<SecondStepCode> form) {
        return form.submit(
                request -> page.redirect(finish(request.code()).callbackUrl()), () -> pages.secondStep(page));
    }

    private SecondSteps.Finished finish(String code) {
        limits.check("auth");
        try {
            return steps.finish(
                    account -> changes.spendRecoveryCode(account, code) || enrolments.spend(account.id(), code),
                    AuthError.INVALID_CODE);
        } catch (Refusal refusal) {
            throw refusal.code().equals(AuthError.INVALID_CODE.name()) ? refusal.at("code") : refusal;
        }
    }
}
