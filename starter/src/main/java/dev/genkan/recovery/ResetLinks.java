package dev.genkan.recovery;

import static java.util.Objects.requireNonNull;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.LocalizedPages;
import dev.genkan.password.Passwords;
import dev.genkan.permission.Permissions;
import dev.genkan.role.Roles;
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

    private final Database database;
    private final Tickets tickets;
    private final Accounts accounts;
    private final Passwords passwords;
    private final Roles roles;
    private final Site site;
    private final LocalizedPages pages;

    ResetLinks(
            Database database,
            Tickets tickets,
            Accounts accounts,
            Passwords passwords,
            Roles roles,
            Site site,
            LocalizedPages pages) {
        this.database = database;
        this.tickets = tickets;
        this.accounts = accounts;
        this.passwords = passwords;
        this.roles = roles;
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
            if (tickets.spend(PURPOSE, token).filter(this::isStillAllowed).isEmpty()) {
                throw Tickets.dead();
            }
            accounts.setPasswordHash(account.id(), hash);
        });
    }

    private String link(Account account, String issuerId, Duration life) {
        return site.url(pages.in(
                account.language(), "/auth/reset?token=" + tickets.issue(PURPOSE, account.id(), issuerId, life)));
    }

    // Otherwise one could keep a link until its account is promoted.
    private boolean isStillAllowed(Ticket ticket) {
        if (ticket.payload().isEmpty()) {
            return true;
        }
        CurrentUser.Rights issuer = roles.rightsOf(ticket.payload());
        return accounts.find(ticket.payload())
                        .filter(account -> !account.disabled())
                        .isPresent()
                && issuer.permissions().has(Permissions.USERS_UPDATE)
                && issuer.cover(roles.rightsOf(requireNonNull(ticket.userId())));
    }
}
