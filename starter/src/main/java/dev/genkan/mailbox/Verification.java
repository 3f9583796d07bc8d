package dev.genkan.mailbox;

import static java.util.Objects.requireNonNull;

import dev.genkan.account.Account;
import dev.genkan.account.AccountCreated;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.language.Message;
import dev.genkan.localized.LocalizedPages;
import dev.genkan.mail.Mail;
import dev.genkan.mail.Mails;
import dev.genkan.problem.Refusal;
import dev.genkan.route.CurrentRequest;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.ticket.Ticket;
import dev.genkan.ticket.Tickets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;

/** Mails the link that verifies an address, the present one or a new one, and acts on it. */
final class Verification {
    static final Duration LIFE = Duration.ofHours(24);

    private static final String PRESENT = "verify-email";
    private static final String NEW = "change-email";
    private static final Duration ON_ITS_WAY = Duration.ofMinutes(5);

    private final Database database;
    private final Accounts accounts;
    private final Tickets tickets;
    private final Mails mails;
    private final Quota quota;
    private final Notices notices;
    private final Ownership ownership;
    private final Site site;
    private final LocalizedPages pages;
    private final Clock clock;

    /** What a live link would verify. */
    record Pending(String purpose, Login login, String address) {}

    Verification(
            Database database,
            Accounts accounts,
            Tickets tickets,
            Mails mails,
            Quota quota,
            Notices notices,
            Ownership ownership,
            Site site,
            LocalizedPages pages,
            Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.tickets = tickets;
        this.mails = mails;
        this.quota = quota;
        this.notices = notices;
        this.ownership = ownership;
        this.site = site;
        this.pages = pages;
        this.clock = clock;
    }

    /** Not for what an import makes, nor for a provider's accounts, whose address the provider may vouch for. */
    @EventListener
    void accountCreated(AccountCreated event) {
        if (event.account().hasPassword() && CurrentRequest.find().isPresent()) {
            remind(event.account());
        }
    }

    /** Sends a link unless one has just gone out, or too many have. */
    void remind(Account account) {
        String address = account.email();
        if (address == null || !mails.available()) {
            return;
        }
        Instant recently = clock.instant().minus(ON_ITS_WAY);
        database.write(() -> {
            boolean justSent = tickets.latest(PRESENT, account.id())
                    .filter(ticket -> ticket.expiresAt().minus(LIFE).isAfter(recently))
                    .isPresent();
            if (!justSent && quota.take(PRESENT, address)) {
                mail(PRESENT, account, address);
            }
        });
    }

    void resend(Account account) {
        String address = account.email();
        if (address == null || !Mails.canAddress(address)) {
            throw Refusal.of(HttpStatus.CONFLICT, "NO_EMAIL");
        }
        if (account.emailVerified()) {
            throw Refusal.of(HttpStatus.CONFLICT, "EMAIL_VERIFIED");
        }
        database.write(() -> {
            quota.require(PRESENT, address);
            mail(PRESENT, account, address);
        });
    }

    /** Whether another account has the address is not looked at yet: only the mailbox's reader may learn that. */
    void startChange(Account account, String address) {
        if (!Mails.canAddress(address)) {
            throw Refusal.invalid("email", "mailbox.unreachable");
        }
        database.write(() -> {
            quota.require(NEW, account.id());
            quota.require(NEW, address);
            cancelChange(account.id());
            mail(NEW, account, address);
        });
    }

    void cancelChange(String userId) {
        tickets.revokeAll(NEW, userId);
    }

    Optional<String> newAddress(String userId) {
        return tickets.latest(NEW, userId).map(Ticket::payload);
    }

    Pending peek(String token) {
        return peek(NEW, token)
                .or(() -> peek(PRESENT, token)
                        .filter(link ->
                                link.address().equals(link.login().account().email())))
                .orElseThrow(Tickets::dead);
    }

    void complete(String token, String password) {
        Pending link = peek(token);
        Account before = link.login().account();
        ownership.require(link.login(), password);
        database.write(() -> {
            if (tickets.spend(link.purpose(), token).isEmpty()) {
                throw Tickets.dead();
            }
            accounts.setEmail(before.id(), link.address(), true);
            if (link.purpose().equals(NEW)) {
                notices.addressChanged(before, link.address());
            }
        });
    }

    private Optional<Pending> peek(String purpose, String token) {
        return tickets.peek(purpose, token)
                .flatMap(ticket -> accounts.login(requireNonNull(ticket.userId()))
                        .map(login -> new Pending(purpose, login, ticket.payload())));
    }

    private void mail(String purpose, Account account, String address) {
        String token = tickets.issue(purpose, account.id(), address, LIFE);
        String body = purpose.equals(NEW) ? "mailbox.change.body" : "mailbox.verify.body";
        mails.send(
                address,
                account.language(),
                Mail.of(
                                Message.of("mailbox.verify.subject", site.name()),
                                Message.of(body, account.username(), site.name()))
                        .withButton(
                                Message.of("mailbox.verify.submit"),
                                site.url(pages.in(account.language(), "/auth/verify-email?token=" + token)))
                        .withNote(Message.of("mailbox.note.hours", LIFE.toHours())));
    }
}
