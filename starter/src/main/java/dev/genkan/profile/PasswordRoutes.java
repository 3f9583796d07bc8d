package dev.genkan.profile;

import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Accounts;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.password.NewPassword;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.password.Passwords;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.SessionAnswer;
import dev.genkan.session.Sessions;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireSession
@Order(200)
final class PasswordRoutes implements Panel {

    private final Accounts accounts;
    private final AccountPasswords accountPasswords;
    private final Passwords passwords;
    private final PasswordPolicy policy;
    private final Confirmation confirmation;
    private final Sessions sessions;

    record PasswordChange(
            @Nullable String currentPassword,
            @NotEmpty @NewPassword String newPassword) {
        PasswordChange {
            newPassword = Normalise.exact(newPassword);
        }

        @Override
        public String toString() {
            return "password change";
        }
    }

    PasswordRoutes(
            Accounts accounts,
            AccountPasswords accountPasswords,
            Passwords passwords,
            PasswordPolicy policy,
            Confirmation confirmation,
            Sessions sessions) {
        this.accounts = accounts;
        this.accountPasswords = accountPasswords;
        this.passwords = passwords;
        this.policy = policy;
        this.confirmation = confirmation;
        this.sessions = sessions;
    }

    /** Every session ends, this one too; its browser gets a new one. */
    @PostMapping("/api/user/password")
    @ResponseBody
    SessionAnswer change(@Valid @RequestBody PasswordChange request) {
        passwords.requireEnabled();
        CurrentUser user = confirmation.require(request.currentPassword(), "currentPassword");
        Runnable change = accountPasswords.prepareChange(
                user.id(), Normalise.exact(request.currentPassword()), request.newPassword());
        sessions.whileLive(() -> {
            change.run();
            sessions.restart();
        });
        return SessionAnswer.of(user);
    }

    @PostMapping("/profile/password")
    View changeForm(Page page, Form<PasswordChange> form) {
        return ProfilePage.submit(page, form, this::change, "notice.passwordChanged");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public @Nullable Content render(Page page) {
        String userId = Guards.requireUser().id();
        if (!passwords.enabled() || !accountPasswords.mayUse(userId)) {
            return null;
        }
        boolean has = accounts.find(userId).filter(accountPasswords::hasAny).isPresent();
        return page.template(
                "profile/password", Map.of("form", page.form(PasswordChange.class), "policy", policy, "has", has));
    }
}
