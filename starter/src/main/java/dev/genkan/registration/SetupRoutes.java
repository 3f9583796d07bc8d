package dev.genkan.registration;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.validation.Form;
import jakarta.validation.Valid;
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
final class SetupRoutes {
    private final Setup setup;
    private final Admissions admissions;
    private final PasswordPolicy policy;

    SetupRoutes(Setup setup, Admissions admissions, PasswordPolicy policy) {
        this.setup = setup;
        this.admissions = admissions;
        this.policy = policy;
    }

    @PostMapping("/api/setup")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    SessionAnswer setUp(@Valid @RequestBody Setup.Request request) {
        return SessionAnswer.of(setup.complete(request));
    }

    @GetMapping("/setup")
    View setupPage(Page page, Form<Setup.Request> form) {
        return admissions.isSetUp()
                ? page.redirect("/login")
                : show(page, form.prefill("registration", Admission.INVITE));
    }

    @PostMapping("/setup")
    View setupForm(Page page, Form<Setup.Request> form) {
        return form.submit(setup::complete, page.redirect("/"), () -> show(page, form));
    }

    private View show(Page page, Form<Setup.Request> form) {
        return page.show(
                        page.text("setup.title"),
                        page.template("registration/setup", Map.of("form", form, "policy", policy)))
                .layout(Screen.Layout.CARD);
    }
}
