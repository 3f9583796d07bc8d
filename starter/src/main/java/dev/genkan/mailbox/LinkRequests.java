package dev.genkan.mailbox;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.language.Message;
import dev.genkan.mail.Mail;
import dev.genkan.mail.Mails;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.recovery.ResetBackend;
import dev.genkan.recovery.ResetLinks;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Mails a guest a link into their account, and behaves alike whether or not there is one. */
final class LinkRequests {
    // As long as the quota's window, so that whoever uses the quota up leaves the owner a live link.
    private static final Duration RESET_LIFE = Duration.ofHours(1);
    // Hides the few statements that only a real account costs.
    private static final Duration LEAST_TIME = Duration.ofMillis(200);

    private final Database database;
    private final Accounts accounts;
    private final ResetLinks resetLinks;
    private final ResetBackend backend;
    private final SignInLinks signInLinks;
    private final Mails mails;
    private final Quota quota;
    private final RateLimits limits;
    private final Site site;

    LinkRequests(
            Database database,
            Accounts accounts,
            ResetLinks resetLinks,
            ResetBackend backend,
            SignInLinks signInLinks,
            Mails mails,
            Quota quota,
            RateLimits limits,
            Site site) {
        this.database = database;
        this.accounts = accounts;
        this.resetLinks = resetLinks;
        this.backend = backend;
        this.signInLinks = signInLinks;
        this.mails = mails;
        this.quota = quota;
        this.limits = limits;
        this.site = site;
    }

    boolean canReset() {
        return mails.available() || backend.enabled();
    }

    void reset(String address) {
        evenly(() -> {
            quota.require("reset", address);
            if (backend.handles(accounts.findByLogin(address).orElse(null))) {
                backend.mailLink(address);
            } else if (mails.available()) {
                send(address, this::resetMail);
            }
        });
    }

    void signIn(String address, String callbackUrl) {
        evenly(() -> {
            quota.require("sign-in", address);
            send(address, account -> signInMail(account, callbackUrl));
        });
    }

    private Mail resetMail(Account account) {
        return Mail.of(
                        Message.of("mailbox.reset.subject", site.name()),
                        Message.of("mailbox.reset.body", account.username()))
                .withButton(Message.of("reset.title"), resetLinks.issueForMail(account, RESET_LIFE))
                .withNote(Message.of("mailbox.note.hours", RESET_LIFE.toHours()));
    }

    private Mail signInMail(Account account, String callbackUrl) {
        return Mail.of(
                        Message.of("mailbox.link.subject", site.name()),
                        Message.of("mailbox.link.body", account.username()))
                .withButton(Message.of("signIn"), signInLinks.issue(account, callbackUrl))
                .withNote(Message.of("mailbox.note.minutes", SignInLinks.LIFE.toMinutes()));
    }

    /** The mail goes to the stored address, never to the typed one, which may only look like it. */
    private void send(String typed, Function<Account, Mail> mail) {
        database.write(() -> accounts.findByLogin(typed)
                .filter(account -> !account.disabled())
                .ifPresent(account -> mails.send(account, mail.apply(account))));
    }

    private void evenly(Runnable request) {
        limits.check("auth");
        long end = System.nanoTime() + LEAST_TIME.toNanos();
        request.run();
        try {
            TimeUnit.NANOSECONDS.sleep(end - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
