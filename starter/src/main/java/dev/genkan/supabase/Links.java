package dev.genkan.supabase;

import dev.genkan.account.Account;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.AccountClaimed;
import dev.genkan.account.AccountDeleted;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.event.EventListener;

/** Which account is which Supabase user. Only Supabase's id says so, never an address. */
final class Links {
    private static final Set<AccountChanged.Change> ENDING = EnumSet.of(
            AccountChanged.Change.PASSWORD, AccountChanged.Change.DISABLED, AccountChanged.Change.SESSIONS_ENDED);

    private final Database database;
    private final Clock clock;

    record Link(String userId, String subject, String email, boolean hasFactor, Instant notBefore) {}

    Links(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    Optional<Link> ofUser(String userId) {
        return find("user_id", userId);
    }

    Optional<Link> ofSubject(String subject) {
        return find("subject", subject);
    }

    /** False if either side is linked already. */
    boolean add(String userId, SupabaseUser user) {
        return database.update(
                        "INSERT INTO genkan_supabase_user VALUES (?, ?, ?, ?, 0) ON CONFLICT DO NOTHING",
                        userId,
                        user.subject(),
                        user.email(),
                        user.hasFactor())
                == 1;
    }

    /** Keeps what Supabase has just said of a user. */
    void note(SupabaseUser user) {
        if (ofSubject(user.subject())
                .filter(link -> !link.email().equals(user.email()) || link.hasFactor() != user.hasFactor())
                .isPresent()) {
            database.update(
                    "UPDATE genkan_supabase_user SET email = ?, has_factor = ? WHERE subject = ?",
                    user.email(),
                    user.hasFactor(),
                    user.subject());
        }
    }

    @EventListener
    void accountChanged(AccountChanged event) {
        if (event.change() == AccountChanged.Change.PASSWORD && event.account().hasPassword()) {
            // The password at Supabase may be the very one that was stolen.
            remove(event.account());
        } else if (ENDING.contains(event.change())) {
            database.update(
                    "UPDATE genkan_supabase_user SET not_before = ? WHERE user_id = ?",
                    clock.millis(),
                    event.account().id());
        }
    }

    @EventListener
    void accountDeleted(AccountDeleted event) {
        remove(event.account());
    }

    /** Whoever gave this address to Supabase never showed that it is theirs. */
    @EventListener
    void accountClaimed(AccountClaimed event) {
        remove(event.account());
    }

    private void remove(Account account) {
        database.update("DELETE FROM genkan_supabase_session WHERE user_id = ?", account.id());
        database.update("DELETE FROM genkan_supabase_user WHERE user_id = ?", account.id());
    }

    private Optional<Link> find(String column, String value) {
        return database.sql("SELECT * FROM genkan_supabase_user WHERE " + column + " = ?")
                .param(value)
                .query((row, index) -> new Link(
                        row.getString("user_id"),
                        row.getString("subject"),
                        row.getString("email"),
                        row.getBoolean("has_factor"),
                        Instant.ofEpochMilli(row.getLong("not_before"))))
                .optional();
    }
}
