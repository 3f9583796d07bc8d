package dev.genkan.mailbox;

import dev.genkan.guard.Public;
import dev.genkan.guard.WithoutCsrfToken;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.page.Screen;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.signin.SignIns;
import dev.genkan.site.LocalPaths;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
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
@Order(0)
final class LinkRequestRoutes implements Panel {
    private static final String SENT = "/auth/verify-request";

    private final LinkRequests requests;
    private final MailRules rules;
    private final Passwords passwords;

    record LinkRequest(@NotBlank @Email @Size(max = 254) String email, String callbackUrl) {
        LinkRequest {
            email = Normalise.trim(email);
            callbackUrl = LocalPaths.orElse(callbackUrl, "/");
        }
    }

    LinkRequestRoutes(LinkRequests requests, MailRules rules, Passwords passwords) {
        this.requests = requests;
        this.rules = rules;
        this.passwords = passwords;
    }

    @PostMapping("/api/auth/forgot")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ResponseBody
    void askForReset(@Valid @RequestBody LinkRequest request) {
        requireResets();
        requests.reset(request.email());
    }

    @PostMapping("/api/auth/email")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ResponseBody
    void askForSignIn(@Valid @RequestBody LinkRequest request) {
        rules.requireSignInLinks();
        requests.signIn(request.email(), request.callbackUrl());
    }

    @GetMapping("/auth/forgot")
    View forgotPage(Page page, Form<LinkRequest> form) {
        requireResets();
        return show(page, form, "mailbox.reset");
    }

    @PostMapping("/auth/forgot")
    View forgotForm(Page page, Form<LinkRequest> form) {
        return form.submit(this::askForReset, page.redirect(SENT), () -> forgotPage(page, form));
    }

    @GetMapping("/auth/email")
    View signInPage(Page page, Form<LinkRequest> form) {
        rules.requireSignInLinks();
        return show(page, form, "mailbox.link");
    }

    @PostMapping("/auth/email")
    View signInForm(Page page, Form<LinkRequest> form) {
        return form.submit(this::askForSignIn, page.redirect(SENT), () -> signInPage(page, form));
    }

    @GetMapping(SENT)
    View sentPage(Page page) {
        return page.show(
                        page.text("mailbox.sent.title"),
                        page.template(
                                "mailbox/sent", Map.of("hasMail", requests.canReset(), "ownMail", rules.hasMail())))
                .layout(Screen.Layout.CARD);
    }

    @Override
    public Place place() {
        return Place.SIGN_IN;
    }

    @Override
    public @Nullable Content render(Page page) {
        if (!requests.canReset()) {
            return null;
        }
        return page.template(
                "mailbox/offers",
                Map.of(
                        "resets",
                        passwords.enabled(),
                        "links",
                        rules.offersSignInLinks(),
                        "callback",
                        SignIns.destination(page)));
    }

    private void requireResets() {
        passwords.requireEnabled();
        if (!requests.canReset()) {
            throw Refusal.of(HttpStatus.CONFLICT, "MAIL_OFF");
        }
    }

    private static View show(Page page, Form<LinkRequest> form, String texts) {
        return page.show(
                        page.text(texts + ".title"), page.template("mailbox/ask", Map.of("form", form, "texts", texts)))
                .layout(Screen.Layout.CARD);
    }
}
