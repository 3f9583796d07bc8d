package dev.genkan.signin;

import dev.genkan.account.Account;
import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.identity.CurrentUser;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;

/** Checks a username or address with its password, and starts the session. */
final class PasswordSignIn {
    private final Accounts accounts;
    private final AccountPasswords accountPasswords;
    private final Passwords passwords;
    private final SignIns signIns;
    private final RateLimits limits;
    private final Guessing guessing;
    private final SignInBackend backend;

    private final ApplicationEventPublisher events;

    record Request(
            @NotBlank @Size(max = 254) String login,
            @NotEmpty @Size(max = 1024) String password,
            @Nullable Boolean rememberMe) {

        Request {
            login = Normalise.trim(login);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return "sign-in";
        }
    }

    PasswordSignIn(
            Accounts accounts,
            AccountPasswords accountPasswords,
            Passwords passwords,
            SignIns signIns,
            RateLimits limits,
            Guessing guessing,
            SignInBackend backend,
            ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.accountPasswords = accountPasswords;
        this.passwords = passwords;
        this.signIns = signIns;
        this.limits = limits;
        this.guessing = guessing;
        this.backend = backend;

        this.events = events;
    }

    CurrentUser signIn(Request request, String callbackUrl) {
        passwords.requireEnabled();
        Login login = accounts.loginNamed(request.login()).orElse(null);
        try {
            limits.check("auth");
            guessing.awaitTurn(request.login(), login);
        } catch (Refusal tooMany) {
            events.publishEvent(new SignInRefused(login == null ? null : login.account(), AuthError.RATE_LIMITED));
            throw tooMany;
        }
        Login vouchedFor = backend.check(request.login(), login, request.password());
        if (vouchedFor != null) {
            return admit(vouchedFor, backend.provider(), request, callbackUrl);
        }
        boolean rightPassword = accountPasswords.verify(login, request.password());
        if (login == null) {
            throw signIns.refuse(null, AuthError.ACCOUNT_NOT_FOUND);
        }
        Account account = login.account();
        if (!rightPassword) {
            throw signIns.refuse(
                    account, account.hasPassword() ? AuthError.INVALID_PASSWORD : AuthError.USE_OAUTH_PROVIDER);
        }
        return admit(login, "credentials", request, callbackUrl);
    }

    private CurrentUser admit(Login login, String provider, Request request, String callbackUrl) {
        try {
            CurrentUser user = signIns.admit(login, provider, Boolean.TRUE.equals(request.rememberMe()), callbackUrl);
            guessing.succeeded(request.login(), login.account());
            return user;
        } catch (Refusal refusal) {
            // The password was right, and a second step follows.
            refusal.page().ifPresent(secondStep -> guessing.succeeded(request.login(), login.account()));
            throw refusal;
        }
    }
}
