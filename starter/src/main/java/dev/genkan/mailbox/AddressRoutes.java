package dev.genkan.mailbox;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.problem.Refusal;
import dev.genkan.profile.ProfilePage;
import dev.genkan.route.StarterRoutes;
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
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@Order(150)
final class AddressRoutes implements Panel {
    private final Accounts accounts;
    private final Verification verification;
    private final MailRules rules;
    private final Confirmation confirmation;

    record EmailChange(
            @NotBlank @Email @Size(max = 254) String email,
            @Nullable String confirmPassword) {
        EmailChange {
            email = Normalise.trim(email);
        }

        @Override
        public String toString() {
            return "e-mail change";
        }
    }

    /** The form has only its button, but needs a place for errors. */
    record Resend() {}

    record EmailState(
            @Nullable String email,
            boolean verified,
            @Nullable String pending) {}

    AddressRoutes(Accounts accounts, Verification verification, MailRules rules, Confirmation confirmation) {
        this.accounts = accounts;
        this.verification = verification;
        this.rules = rules;
        this.confirmation = confirmation;
    }

    @GetMapping("/api/user/email")
    @ResponseBody
    EmailState get(CurrentUser user) {
        Account account = accounts.get(user.id());
        return new EmailState(
                account.email(),
                account.emailVerified(),
                verification.newAddress(user.id()).orElse(null));
    }

    @PostMapping("/api/user/email")
    @RequireSession
    @ResponseBody
    EmailState change(@Valid @RequestBody EmailChange request) {
        CurrentUser user = confirmation.require(request.confirmPassword());
        Account account = accounts.get(user.id());
        if (request.email().equals(account.email())) {
            throw Refusal.invalid("email", "mailbox.change.same");
        }
        if (rules.hasMail()) {
            verification.startChange(account, request.email());
        } else {
            accounts.setEmail(user.id(), request.email(), false);
        }
        return get(user);
    }

    @DeleteMapping("/api/user/email/pending")
    @RequireSession
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void cancel(CurrentUser user) {
        verification.cancelChange(user.id());
    }

    @PostMapping("/api/user/email/verification")
    @RequireSession
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ResponseBody
    void resend(CurrentUser user) {
        rules.requireMail();
        verification.resend(accounts.get(user.id()));
    }

    @PostMapping("/profile/email")
    @RequireSession
    View changeForm(Page page, Form<EmailChange> form) {
        return ProfilePage.submit(page, form, this::change, rules.hasMail() ? "notice.emailPending" : "notice.saved");
    }

    @PostMapping("/profile/email/cancel")
    @RequireSession
    View cancelForm(Page page, CurrentUser user) {
        cancel(user);
        return page.redirect("/profile", "notice.emailKept");
    }

    @PostMapping("/profile/email/verification")
    @RequireSession
    View resendForm(Page page, CurrentUser user, Form<Resend> form) {
        return ProfilePage.submit(page, form, unused -> resend(user), "notice.linkSent");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        EmailState state = get(Guards.requireUser());
        Form<EmailChange> form = page.form(EmailChange.class);
        return page.template(
                "mailbox/address",
                Map.of(
                        "email", requireNonNullElse(state.email(), ""),
                        "verified", state.verified(),
                        "pending", requireNonNullElse(state.pending(), ""),
                        "hasMail", rules.hasMail(),
                        "form", form,
                        "resend", page.form(Resend.class),
                        "confirm", confirmation.field(page, form, "confirm-email")));
    }
}
