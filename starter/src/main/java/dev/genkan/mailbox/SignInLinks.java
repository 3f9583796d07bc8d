package dev.genkan.mailbox;

import static java.util.Objects.requireNonNull;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.LocalizedPages;
import dev.genkan.signin.SignIns;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.ticket.Ticket;
import dev.genkan.ticket.Tickets;
import java.time.Duration;

/** Links that stand in for the password, once. A second factor is still asked for. */
final class SignInLinks {
    static final Duration LIFE = Duration.ofMinutes(10);

    private static final String PURPOSE = "sign-in";

    private final Database database;
    private final Tickets tickets;
    private final Accounts accounts;
    private final Ownership ownership;
    private final SignIns signIns;
    private final Site site;
    private final LocalizedPages pages;

    /** A live link. It claims the account if nothing shows that the mailbox's reader is the one who registered. */
    record Opened(Account account, String callbackUrl, boolean claims, boolean verifies) {}

    SignInLinks(
            Database database,
            Tickets tickets,
            Accounts accounts,
            Ownership ownership,
            SignIns signIns,
            Site site,
            LocalizedPages pages) {
        this.database = database;
        this.tickets = tickets;
        this.accounts = accounts;
        this.ownership = ownership;
        this.signIns = signIns;
        this.site = site;
        this.pages = pages;
    }

    String issue(Account account, String callbackUrl) {
        // A local path holds no space.
        String token = tickets.issue(PURPOSE, account.id(), callbackUrl + " " + account.email(), LIFE);
        return site.url(pages.in(account.language(), "/auth/link?token=" + token));
    }

    Opened peek(String token) {
        Ticket ticket = tickets.peek(PURPOSE, token).orElseThrow(Tickets::dead);
        String[] pathAndAddress = ticket.payload().split(" ", 2);
        Login login = accounts.login(requireNonNull(ticket.userId()))
                .filter(found -> pathAndAddress[1].equals(found.account().email()))
                .orElseThrow(Tickets::dead);
        Account account = login.account();
        boolean shown = ownership.isShown(login);
        return new Opened(
                account, pathAndAddress[0], !shown && signIns.isClaimable(account), shown && !account.emailVerified());
    }

    CurrentUser redeem(String token, boolean remembered) {
        Opened first = peek(token);
        Account account = first.account();
        Login login = database.write(() -> {
            accounts.lock(account.id());
            Opened link = peek(token);
            if (tickets.spend(PURPOSE, token).isEmpty()) {
                throw Tickets.dead();
            }
            tickets.revokeAll(PURPOSE, account.id());
            if (link.claims()) {
                accounts.claim(account.id());
            } else if (link.verifies()) {
                accounts.setEmail(account.id(), requireNonNull(account.email()), true);
            }
            return accounts.login(account.id()).orElseThrow(Tickets::dead);
        });
        return signIns.admit(login, "email", remembered, first.callbackUrl());
    }
}
