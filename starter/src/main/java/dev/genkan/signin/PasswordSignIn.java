package dev.genkan.signin;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.identity.CurrentUser;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.session.CurrentUsers;
import dev.genkan.session.Sessions;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;

/** Checks a username or address with its password, and starts the session. */
final class PasswordSignIn {
    private final Accounts accounts;
    private final Passwords passwords;
    private final CurrentUsers users;
    private final Sessions sessions;
    private final RateLimits limits;
    private final Guessing guessing;
    private final SignInProperties properties;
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
            Passwords passwords,
            CurrentUsers users,
            Sessions sessions,
            RateLimits limits,
            Guessing guessing,
            SignInProperties properties,
            ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.users = users;
        this.sessions = sessions;
        this.limits = limits;
        this.guessing = guessing;
        this.properties = properties;
        this.events = events;
    }

    CurrentUser signIn(Request request) {
        passwords.requireEnabled();
        Login login = accounts.loginNamed(request.login()).orElse(null);
        try {
            limits.check("auth");
            guessing.awaitTurn(request.login(), login);
        } catch (Refusal tooMany) {
            events.publishEvent(new SignInRefused(login == null ? null : login.account(), AuthError.RATE_LIMITED));
            throw tooMany;
        }
        boolean rightPassword = accounts.verifyPassword(login, request.password());
        if (login == null) {
            throw refuse(null, AuthError.ACCOUNT_NOT_FOUND);
        }
        Account account = login.account();
        if (!rightPassword) {
            throw refuse(account, account.hasPassword() ? AuthError.INVALID_PASSWORD : AuthError.USE_OAUTH_PROVIDER);
        }
        if (users.person(account.id()).isEmpty()) {
            throw refuse(account, account.disabled() ? AuthError.ACCOUNT_DISABLED : AuthError.PROFILE_NOT_FOUND);
        }
        CurrentUser user = sessions.start(login, "credentials", Boolean.TRUE.equals(request.rememberMe()));
        guessing.succeeded(request.login(), account);
        return user;
    }

    private Refusal refuse(@Nullable Account account, AuthError cause) {
        events.publishEvent(new SignInRefused(account, cause));
        return Refusal.of(
                HttpStatus.UNAUTHORIZED, (properties.revealErrors() ? cause : AuthError.GENERIC_ERROR).name());
    }
}
