package dev.genkan.supabase;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Usernames;
import dev.genkan.problem.Refusal;
import dev.genkan.registration.Invitations;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.util.Locale;
import org.springframework.http.HttpStatus;

/** Finds or makes the account of a Supabase user. */
final class Members {

    private final Database database;
    private final SupabaseApi api;
    private final Links links;
    private final Accounts accounts;
    private final Invitations invitations;

    Members(Database database, SupabaseApi api, Links links, Accounts accounts, Invitations invitations) {
        this.database = database;
        this.api = api;
        this.links = links;
        this.accounts = accounts;
        this.invitations = invitations;
    }

    /** The id of the user's account. On a first visit it is made, if anyone may register and the address is free. */
    String accountOf(SupabaseUser user) {
        links.note(user);
        return links.ofSubject(user.subject()).map(Links.Link::userId).orElseGet(() -> {
            try {
                if (!user.email().isEmpty()
                        && accounts.findByLogin(user.email()).isPresent()) {
                    throw Refusal.of(HttpStatus.CONFLICT, "SUPABASE_NOT_CONNECTED");
                }
                return create(Usernames.suggest(accounts, user.email()), user, "");
            } catch (Refusal refused) {
                // A request beside this one may have made it.
                return links.ofSubject(user.subject())
                        .orElseThrow(() -> refused)
                        .userId();
            }
        });
    }

    String create(String username, SupabaseUser user, String invitation) {
        return database.write(() -> {
            invitations.admit(invitation);
            String id = accounts.create(username, Normalise.blankToNull(user.email()), null)
                    .id();
            if (!links.add(id, user)) {
                throw taken();
            }
            return id;
        });
    }

    /** Marks the account's address as verified, if Supabase really had its mailbox read. */
    void takeOverVerification(String userId, SupabaseUser user) {
        Account account = accounts.get(userId);
        String email = account.email();
        if (!account.emailVerified()
                && email != null
                && user.confirmed()
                && user.email().equals(email.toLowerCase(Locale.ROOT))
                && api.checksAddresses()) {
            accounts.setEmail(userId, email, true);
        }
    }

    static Refusal taken() {
        return Refusal.of(HttpStatus.CONFLICT, "ACCOUNT_EXISTS");
    }

    /** Genkan cannot ask for a factor that Supabase keeps, and must not skip it. */
    static void requireNoFactor(SupabaseUser user) {
        if (user.hasFactor()) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "SUPABASE_SECOND_FACTOR");
        }
    }
}
