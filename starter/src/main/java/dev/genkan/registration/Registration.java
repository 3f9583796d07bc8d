package dev.genkan.registration;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.account.Username;
import dev.genkan.identity.CurrentUser;
import dev.genkan.password.NewPassword;
import dev.genkan.password.Passwords;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.session.Sessions;
import dev.genkan.session.SignInCondition;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;

/** Lets a visitor make an account, as far as the site admits them. */
final class Registration {
    private final Database database;
    private final Invitations invitations;
    private final SignUpBackend backend;
    private final Passwords passwords;
    private final Accounts accounts;
    private final Sessions sessions;
    private final ObjectProvider<SignInCondition> conditions;
    private final RateLimits limits;

    record Request(
            @Username String username,
            @NotBlank @Email @Size(max = 254) String email,
            @NotEmpty @NewPassword String password,
            String invitation) {
        Request {
            username = Normalise.trim(username);
            email = Normalise.trim(email);
            password = Normalise.exact(password);
            invitation = Normalise.trim(invitation);
        }

        @Override
        public String toString() {
            return username;
        }
    }

    Registration(
            Database database,
            Invitations invitations,
            SignUpBackend backend,
            Passwords passwords,
            Accounts accounts,
            Sessions sessions,
            ObjectProvider<SignInCondition> conditions,
            RateLimits limits) {
        this.database = database;
        this.invitations = invitations;
        this.backend = backend;
        this.passwords = passwords;
        this.accounts = accounts;
        this.sessions = sessions;
        this.conditions = conditions;
        this.limits = limits;
    }

    /** The new user, signed in; empty if they must verify their address first. */
    Optional<CurrentUser> register(Request request) {
        limits.check("auth");
        passwords.requireEnabled();
        invitations.requireAdmitted(request.invitation());
        if (backend.enabled()) {
            return signIn(
                    backend.signUp(request.username(), request.email(), request.password(), request.invitation()),
                    backend.provider());
        }
        String hash = passwords.hash(request.password());
        Account account = database.write(() -> {
            invitations.admit(request.invitation());
            return accounts.createWithHash(request.username(), request.email(), hash);
        });
        return signIn(accounts.login(account.id()).orElseThrow(), "credentials");
    }

    private Optional<CurrentUser> signIn(Login login, String provider) {
        boolean held =
                conditions.stream().anyMatch(condition -> condition.hold(login).isPresent());
        return held ? Optional.empty() : Optional.of(sessions.start(login, provider, true));
    }
}
