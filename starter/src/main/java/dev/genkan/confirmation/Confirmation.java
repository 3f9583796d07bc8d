package dev.genkan.confirmation;

import dev.genkan.Internal;
import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.guard.Guards;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Makes sure that it is the user at the keyboard, and not someone who found their browser open. An account without a
 * password shows that by having signed in within the last ten minutes.
 */
public final class Confirmation {

    /** The name of the field that carries the password. */
    public static final String FIELD = "confirmPassword";

    private static final Duration FRESH = Duration.ofMinutes(10);

    private final Accounts accounts;
    private final AccountPasswords passwords;
    private final RateLimits limits;
    private final Clock clock;

    /**
     * A request that carries nothing but the password.
     *
     * @param confirmPassword the password of whoever sends it
     */
    public record Request(@Nullable String confirmPassword) {
        /** The password in a body that may be missing, as that of a DELETE often is. */
        @Internal
        public static @Nullable String passwordIn(@Nullable Request body) {
            return body == null ? null : body.confirmPassword();
        }

        @Override
        public String toString() {
            return "confirmation";
        }
    }

    Confirmation(Accounts accounts, AccountPasswords passwords, RateLimits limits, Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.limits = limits;
        this.clock = clock;
    }

    /** The signed-in administrator, if this is their password; else a {@link Refusal}. */
    public CurrentUser requireAdmin(@Nullable String password) {
        Guards.requireAdmin();
        return require(password);
    }

    /** The signed-in user, if this is their password; else a {@link Refusal} at {@value #FIELD}. */
    public CurrentUser require(@Nullable String password) {
        return require(password, FIELD);
    }

    /** The same, with the refusal at another field. */
    public CurrentUser require(@Nullable String password, String field) {
        CurrentUser user = Guards.requireUser();
        Login login = accounts.login(user.id()).orElseThrow(Refusal::notFound);
        if (!passwords.inUse(login.account())) {
            if (!isFresh()) {
                throw Refusal.of(HttpStatus.FORBIDDEN, "FRESH_SIGN_IN_REQUIRED");
            }
            return user;
        }
        if (password == null || password.isEmpty()) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "CONFIRMATION_REQUIRED").at(field);
        }
        limits.check("auth", user.id());
        if (!passwords.verify(login, password)) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "INVALID_PASSWORD").at(field);
        }
        limits.forgive("auth", user.id());
        return user;
    }

    /** The form field that asks for the password, or what an account without one needs to know. */
    public Content field(Page page, Form<?> form, String id) {
        if (accounts.find(Guards.requireUser().id()).filter(passwords::inUse).isEmpty()) {
            return page.template(
                    "parts/hint", Map.of("text", isFresh() ? "" : page.text("error.FRESH_SIGN_IN_REQUIRED")));
        }
        return page.field(form, FIELD).id(id).type("password").autocomplete("current-password");
    }

    /** Whether the current session began within the last ten minutes. */
    @Internal
    public boolean isFresh() {
        return GenkanAuthentication.current()
                .map(GenkanAuthentication::credential)
                .filter(credential -> !credential.isApiToken())
                .filter(session -> clock.instant().isBefore(session.startedAt().plus(FRESH)))
                .isPresent();
    }
}
