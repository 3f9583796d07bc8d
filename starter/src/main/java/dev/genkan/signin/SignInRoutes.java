package dev.genkan.signin;

import dev.genkan.guard.Guards;
import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.password.Passwords;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Admissions;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.site.LocalPaths;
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
final class SignInRoutes {
    private static final String ADMIN_PAGE = "/admin/auth/signin";

    private final PasswordSignIn signIn;
    private final Admissions admissions;
    private final Passwords passwords;

    SignInRoutes(PasswordSignIn signIn, Admissions admissions, Passwords passwords) {
        this.passwords = passwords;
        this.signIn = signIn;
        this.admissions = admissions;
    }

    @PostMapping("/api/auth/login")
    @ResponseBody
    SessionAnswer signIn(@Valid @RequestBody PasswordSignIn.Request request) {
        return SessionAnswer.of(signIn.signIn(request, "/"));
    }

    @GetMapping({"/login", "/auth/signin", ADMIN_PAGE})
    View signInPage(Page page, Form<PasswordSignIn.Request> form) {
        if (!admissions.isSetUp()) {
            return page.redirect("/setup");
        }
        boolean through =
                page.path().equals(ADMIN_PAGE) ? Guards.isAdmin() : page.user().isPresent();
        return through ? onward(page, form) : show(page, form.prefill("rememberMe", true));
    }

    @PostMapping({"/login", "/auth/signin", ADMIN_PAGE})
    View signInForm(Page page, Form<PasswordSignIn.Request> form) {
        return form.submit(
                request -> {
                    signIn.signIn(request, destination(page, form));
                    return onward(page, form);
                },
                () -> show(page, form));
    }

    @GetMapping("/unauthorized")
    @ResponseStatus(HttpStatus.FORBIDDEN)
    View unauthorizedPage(Page page) {
        return page.tell(page.text("unauthorized.title"), page.text("error.FORBIDDEN"));
    }

    private static View onward(Page page, Form<?> form) {
        return page.redirect(destination(page, form));
    }

    private static String destination(Page page, Form<?> form) {
        return LocalPaths.orElse(form.value("callbackUrl"), page.path().equals(ADMIN_PAGE) ? "/admin" : "/");
    }

    private View show(Page page, Form<PasswordSignIn.Request> form) {
        String title = page.text(page.path().equals(ADMIN_PAGE) ? "signIn.admin" : "signIn");
        boolean open = admissions.current() == Admission.OPEN;
        return page.show(
                        title,
                        page.template(
                                "signin/signIn",
                                Map.of("form", form, "title", title, "open", open, "passwords", passwords.enabled())))
                .layout(Screen.Layout.CARD);
    }
}
