package dev.genkan.mailbox;

import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Login;
import dev.genkan.guard.Guards;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.CurrentRequest;
import dev.genkan.secret.Secrets;
import dev.genkan.site.Cookies;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import org.springframework.http.HttpStatus;

/**
 * Tells whether the visitor who opened a mailed link also holds the account. The link alone shows only that they read
 * the mailbox, and anybody can type somebody else's address.
 */
final class Ownership {
    private static final String COOKIE = "genkan-unverified";

    private final AccountPasswords accountPasswords;
    private final Secrets secrets;
    private final Cookies cookies;
    private final RateLimits limits;

    Ownership(AccountPasswords accountPasswords, Secrets secrets, Cookies cookies, RateLimits limits) {
        this.accountPasswords = accountPasswords;
        this.secrets = secrets;
        this.cookies = cookies;
        this.limits = limits;
    }

    /** Marks a browser that gave the right credential and gets no session yet. */
    void remember(Login login, Duration life) {
        HttpServletRequest request = CurrentRequest.get();
        Cookies.send(
                CurrentRequest.response(),
                cookies.create(request, cookies.prefixed(request, COOKIE), mark(login))
                        .maxAge(life));
    }

    boolean isShown(Login login) {
        HttpServletRequest request = CurrentRequest.get();
        return GenkanAuthentication.current()
                        .filter(who -> !who.credential().isApiToken()
                                && who.getName().equals(login.account().id()))
                        .isPresent()
                || Secrets.same(mark(login), Cookies.read(request, cookies.prefixed(request, COOKIE)));
    }

    /** Whether a password can show it. */
    boolean takesPassword(Login login) {
        return accountPasswords.hasAny(login.account());
    }

    /** Refuses a visitor who has not shown it and does not know the password. */
    void require(Login login, String password) {
        if (isShown(login)) {
            return;
        }
        if (!takesPassword(login)) {
            throw Guards.signInRequired(false);
        }
        if (password.isEmpty()) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "CONFIRMATION_REQUIRED").at("password");
        }
        limits.check("auth", login.account().id());
        if (!accountPasswords.verify(login, password)) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "INVALID_PASSWORD").at("password");
        }
    }

    private String mark(Login login) {
        return secrets.sign("unverified", login.account().id() + " " + login.epoch());
    }
}
