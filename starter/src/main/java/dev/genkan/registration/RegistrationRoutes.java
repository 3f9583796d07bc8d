package dev.genkan.registration;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.page.Screen;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.validation.Form;
import jakarta.validation.Valid;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@Public
@WithoutCsrfToken
@StarterRoutes
final class RegistrationRoutes {
    private final Registration registration;
    private final Admissions admissions;
    private final Invitations invitations;
    private final Passwords passwords;
    private final PasswordPolicy policy;

    RegistrationRoutes(
            Registration registration,
            Admissions admissions,
            Invitations invitations,
            Passwords passwords,
            PasswordPolicy policy) {
        this.invitations = invitations;
        this.passwords = passwords;
        this.registration = registration;
        this.admissions = admissions;
        this.policy = policy;
    }

    @PostMapping("/api/auth/register")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    ResponseEntity<SessionAnswer> register(@Valid @RequestBody Registration.Request request) {
        return registration
                .register(request)
                .map(user -> ResponseEntity.status(HttpStatus.CREATED).body(SessionAnswer.of(user)))
                .orElseGet(() -> ResponseEntity.accepted().build());
    }

    @GetMapping("/auth/register")
    View registrationPage(Page page, Form<Registration.Request> form) {
        if (!admissions.isSetUp()) {
            return page.redirect("/setup");
        }
        try {
            if (page.html(page.panels(Panel.Place.REGISTER)).isBlank()) {
                passwords.requireEnabled();
            }
            invitations.requireAdmitted(form.value("invitation"));
        } catch (Refusal refusal) {
            return page.tell(page.text("register.title"), page.text(refusal.detail()));
        }
        return show(page, form);
    }

    @PostMapping("/auth/register")
    View registrationForm(Page page, Form<Registration.Request> form) {
        return form.submit(
                request -> page.redirect(
                        registration.register(request).isPresent()
                                ? form.value("callbackUrl")
                                : "/auth/verify-request"),
                () -> show(page, form));
    }

    private View show(Page page, Form<Registration.Request> form) {
        return page.show(
                        page.text("register.title"),
                        page.template(
                                "registration/register",
                                Map.of("form", form, "policy", policy, "passwords", passwords.enabled())))
                .layout(Screen.Layout.CARD);
    }
}
