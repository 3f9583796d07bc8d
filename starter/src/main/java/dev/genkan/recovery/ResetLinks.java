package dev.genkan.recovery;

import static java.util.Objects.requireNonNull;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Accounts;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.LocalizedPages;
import dev.genkan.password.Passwords;
import dev.genkan.permission.Permissions;
import dev.genkan.role.Roles;
import dev.genkan.signin.SignIns;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.ticket.Ticket;
import dev.genkan.ticket.Tickets;
import java.time.Duration;
import java.util.Optional;

/** Links that let their holder set an account's password, once. */
@Internal
public final class ResetLinks {
    private static final String PURPOSE = "reset";
    // A ticket's payload is empty, or an administrator's id, or this and the address that it was mailed to.
    private static final String MAILED = "mailto:";

    private final Database database;
    private final Tickets tickets;
    private final Accounts accounts;
    private final AccountPasswords accountPasswords;
    private final Passwords passwords;
    private final Roles roles;
    private final SignIns signIns;
    private final Site site;
    private final LocalizedPages pages;

    ResetLinks(
            Database database,
            Tickets tickets,
            Accounts accounts,
            AccountPasswords accountPasswords,
            Passwords passwords,
            Roles roles,
            SignIns signIns,
            Site site,
            LocalizedPages pages) {
        this.database = database;
        this.tickets = tickets;
        this.accounts = accounts;
        this.accountPasswords = accountPasswords;
        this.passwords = passwords;
        this.roles = roles;
        this.signIns = signIns;
        this.site = site;
        this.pages = pages;
    }

    /** A link for the account's owner, or for whoever runs the server. */
    public String issue(Account account, Duration life) {
        return link(account, "", life);
    }

    /** A link that an administrator has seen. It works only while they outrank the account. */
    public String issueAs(CurrentUser administrator, Account account, Duration life) {
        return link(account, administrator.id(), life);
    }

    /** A link that goes to the account's address and nowhere else, so that using it verifies the address. */
    public String issueForMail(Account account, Duration life) {
        return link(account, MAILED + account.email(), life);
    }

    /** Whether using the link would {@link Accounts#claim claim} the account. */
    boolean claims(String token, Account account) {
        return signIns.isClaimable(account)
                && tickets.peek(PURPOSE, token)
                        .filter(ticket -> ticket.payload().startsWith(MAILED))
                        .isPresent();
    }

    Optional<Account> peek(String token) {
        return tickets.peek(PURPOSE, token)
                .filter(this::isStillAllowed)
                .flatMap(ticket -> accounts.find(requireNonNull(ticket.userId())));
    }

    /** It signs nobody in, so that a second factor still has to be given. */
    void redeem(String token, String password) {
        passwords.requireEnabled();
        Account account = peek(token).orElseThrow(Tickets::dead);

        String hash = passwords.hash(password);
        database.write(() -> {
            accounts.lock(account.id());
            boolean claims = claims(token, account);
            if (tickets.spend(PURPOSE, token).filter(this::isStillAllowed).isEmpty()) {
                throw Tickets.dead();
            }
            if (claims) {
                accounts.claim(account.id());
            }
            accountPasswords.requireLocalAllowed(account.id());
            accounts.setPasswordHash(account.id(), hash);
        });
    }

    private String link(Account account, String payload, Duration life) {
        return site.url(pages.in(
                account.language(), "/auth/reset?token=" + tickets.issue(PURPOSE, account.id(), payload, life)));
    }

    // Otherwise one could keep a link until its account is promoted.
    private boolean isStillAllowed(Ticket ticket) {
        if (ticket.payload().isEmpty()) {
            return true;
        }
        if (ticket.payload().startsWith(MAILED)) {
            return accounts.find(requireNonNull(ticket.userId()))
                    .filter(account -> ticket.payload().equals(MAILED + account.email()))
                    .isPresent();
        }
        CurrentUser.Rights issuer = roles.rightsOf(ticket.payload());
        return accounts.find(ticket.payload())
                        .filter(account -> !account.disabled())
                        .isPresent()
                && issuer.permissions().has(Permissions.USERS_UPDATE)
                && issuer.cover(roles.rightsOf(requireNonNull(ticket.userId())));
    }
}
