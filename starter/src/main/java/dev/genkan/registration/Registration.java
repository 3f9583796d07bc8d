package dev.genkan.registration;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Username;
import dev.genkan.identity.CurrentUser;
import dev.genkan.password.NewPassword;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.session.Sessions;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import org.springframework.http.HttpStatus;

/** Lets a visitor make an account, as far as the site admits them. */
final class Registration {
    private final Admissions admissions;
    private final Passwords passwords;
    private final Accounts accounts;
    private final Sessions sessions;
    private final RateLimits limits;

    record Request(
            @Username String username,
            @NotBlank @Email @Size(max = 254) String email,
            @NotEmpty @NewPassword String password) {

        Request {
            username = Normalise.trim(username);
            email = Normalise.trim(email);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return username;
        }
    }

    Registration(Admissions admissions, Passwords passwords, Accounts accounts, Sessions sessions, RateLimits limits) {
        this.admissions = admissions;
        this.passwords = passwords;
        this.accounts = accounts;
        this.sessions = sessions;
        this.limits = limits;
    }

    CurrentUser register(Request request) {
        limits.check("auth");
        requireAdmitted();
        Account account = accounts.create(request.username(), request.email(), request.password());
        return sessions.start(accounts.login(account.id()).orElseThrow(), "credentials", true);
    }

    void requireAdmitted() {
        passwords.requireEnabled();
        if (admissions.current() != Admission.OPEN) {
            boolean invited = admissions.current() == Admission.INVITE;
            throw Refusal.of(HttpStatus.FORBIDDEN, invited ? "INVITATION_REQUIRED" : "REGISTRATION_CLOSED");
        }
    }
}
