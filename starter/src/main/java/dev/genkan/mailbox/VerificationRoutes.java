package dev.genkan.mailbox;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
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
final class VerificationRoutes {
    private final Verification verification;
    private final Ownership ownership;
    private final RateLimits limits;

    record EmailProof(String token, @Size(max = 1024) String password) {
        EmailProof {
            token = Normalise.trim(token);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return "verification";
        }
    }

    VerificationRoutes(Verification verification, Ownership ownership, RateLimits limits) {
        this.verification = verification;
        this.ownership = ownership;
        this.limits = limits;
    }

    @PostMapping("/api/auth/verify-email")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void verify(@Valid @RequestBody EmailProof request) {
        limits.check("auth");
        verification.complete(request.token(), request.password());
    }

    @GetMapping("/auth/verify-email")
    View verificationPage(Page page, Form<EmailProof> form) {
        Verification.Pending link = verification.peek(form.value("token"));
        Map<String, Object> parameters = Map.of(
                "form",
                form,
                "account",
                link.login().account(),
                "address",
                link.address(),
                "takesPassword",
                ownership.takesPassword(link.login()),
                "known",
                ownership.isShown(link.login()));
        return page.show(page.text("mailbox.verify.title"), page.template("mailbox/verify", parameters))
                .layout(Screen.Layout.CARD);
    }

    @PostMapping("/auth/verify-email")
    View verificationForm(Page page, Form<EmailProof> form) {
        return form.submit(
                this::verify,
                page.redirect(page.user().isPresent() ? "/profile" : "/login", "notice.emailVerified"),
                () -> verificationPage(page, form));
    }
}
