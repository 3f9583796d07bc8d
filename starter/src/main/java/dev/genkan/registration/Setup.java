package dev.genkan.registration;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Username;
import dev.genkan.identity.CurrentUser;
import dev.genkan.password.NewPassword;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.role.Roles;
import dev.genkan.secret.Secrets;
import dev.genkan.session.Sessions;
import dev.genkan.site.LocalPaths;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;

/** Creates the first administrator: once, and only for whoever can read the server's console or settings. */
final class Setup {
    private final Database database;
    private final Admissions admissions;
    private final Passwords passwords;
    private final Accounts accounts;
    private final Roles roles;
    private final Sessions sessions;
    private final RateLimits limits;
    private final Site site;
    private final String token;

    record Request(
            @NotBlank String token,
            @Username String username,
            @NotBlank @Email @Size(max = 254) String email,
            @NotEmpty @NewPassword String password,
            @NotNull Admission registration) {

        Request {
            token = Normalise.trim(token);
            username = Normalise.trim(username);
            email = Normalise.trim(email);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return username;
        }
    }

    Setup(
            Database database,
            Admissions admissions,
            Passwords passwords,
            Accounts accounts,
            Roles roles,
            Sessions sessions,
            RateLimits limits,
            Site site,
            Secrets secrets,
            SetupProperties properties) {
        this.database = database;
        this.admissions = admissions;
        this.passwords = passwords;
        this.accounts = accounts;
        this.roles = roles;
        this.sessions = sessions;
        this.limits = limits;
        this.site = site;
        // Derived, so that every node and every restart shows the same link.
        this.token = Normalise.orDefault(properties.setupToken(), secrets.sign("setup", "token"));
    }

    CurrentUser complete(Request request) {
        limits.check("auth");
        if (admissions.isSetUp()) {
            throw done();
        }
        if (!Secrets.same(token, request.token())) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "INVALID_SETUP_TOKEN").at("token");
        }
        String hash = passwords.hash(request.password());
        Account administrator = database.write(() -> {
            if (!admissions.claimSetUp()) {
                throw done();
            }
            Account account = accounts.createWithHash(request.username(), request.email(), hash);
            roles.assign(account.id(), List.of(CurrentUser.SUPER_ADMIN));
            admissions.set(request.registration());
            return account;
        });
        return sessions.start(accounts.login(administrator.id()).orElseThrow(), "credentials", true);
    }

    /** On the console and not in the log, which is kept and passed around. */
    @EventListener
    void printLink(ApplicationReadyEvent event) {
        boolean portless =
                "-1".equals(event.getApplicationContext().getEnvironment().getProperty("server.port"));
        if (!portless && !admissions.isSetUp()) {
            String link = site.url(LocalPaths.withParameter("/setup", "token", token));
            System.out.printf("%nOpen this link to set up %s:%n%n    %s%n%n", site.name(), link);
        }
    }

    private static Refusal done() {
        return Refusal.of(HttpStatus.CONFLICT, "SETUP_DONE");
    }
}
