package dev.genkan.ticket;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.AccountDeleted;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;

/** One-time tokens, stored as digests. A user's tickets die with any change to how their account is opened. */
@Internal
public final class Tickets {

    private static final Set<AccountChanged.Change> ENDING = EnumSet.of(
            AccountChanged.Change.PASSWORD,
            AccountChanged.Change.EMAIL,
            AccountChanged.Change.DISABLED,
            AccountChanged.Change.SESSIONS_ENDED);

    private final Database database;
    private final Clock clock;

    Tickets(Database database, Chores chores, Clock clock) {
        this.database = database;
        this.clock = clock;
        chores.every(
                Duration.ofHours(1),
                "delete expired tickets",
                () -> database.update("DELETE FROM genkan_ticket WHERE expires_at <= ?", clock.millis()));
    }

    /** Returns the token, which is not kept. */
    public String issue(String purpose, @Nullable String userId, String payload, Duration life) {
        String token = RandomTokens.next();
        database.update(
                "INSERT INTO genkan_ticket VALUES (?, ?, ?, ?, ?)",
                RandomTokens.digest(token),
                purpose,
                userId,
                payload,
                clock.instant().plus(life).toEpochMilli());
        return token;
    }

    /** Looks without spending, as a GET must: mail scanners open links. */
    public Optional<Ticket> peek(String purpose, String token) {
        return database.sql("SELECT * FROM genkan_ticket WHERE digest = ? AND purpose = ? AND expires_at > ?")
                .params(RandomTokens.digest(token), purpose, clock.millis())
                .query(Tickets::read)
                .optional();
    }

    /** Of several callers at once, one gets the ticket. If the open transaction fails, it is not spent. */
    public Optional<Ticket> spend(String purpose, String token) {
        return peek(purpose, token).filter(ticket -> revoke(purpose, ticket.id()));
    }

    /** The live ones, those that last longest first. */
    public List<Ticket> all(String purpose) {
        return database.sql("SELECT * FROM genkan_ticket WHERE purpose = ? AND expires_at > ? ORDER BY expires_at DESC")
                .params(purpose, clock.millis())
                .query(Tickets::read)
                .list();
    }

    /** A user's live one that lasts longest. */
    public Optional<Ticket> latest(String purpose, String userId) {
        return database.sql("""
                SELECT * FROM genkan_ticket WHERE user_id = ? AND purpose = ? AND expires_at > ?
                ORDER BY expires_at DESC LIMIT 1""")
                .params(userId, purpose, clock.millis())
                .query(Tickets::read)
                .optional();
    }

    public boolean revoke(String purpose, String id) {
        return database.update("DELETE FROM genkan_ticket WHERE digest = ? AND purpose = ?", id, purpose) == 1;
    }

    public void revokeAll(String purpose, String userId) {
        database.update("DELETE FROM genkan_ticket WHERE user_id = ? AND purpose = ?", userId, purpose);
    }

    /** The refusal for a token that is unknown, spent or expired. */
    public static Refusal dead() {
        return Refusal.of(HttpStatus.BAD_REQUEST, "LINK_EXPIRED");
    }

    // Before the listeners that may issue a new one for the same change.
    @EventListener
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void accountChanged(AccountChanged event) {
        if (ENDING.contains(event.change())) {
            forget(event.account());
        }
    }

    @EventListener
    void accountDeleted(AccountDeleted event) {
        forget(event.account());
    }

    private void forget(Account account) {
        database.update("DELETE FROM genkan_ticket WHERE user_id = ?", account.id());
    }

    private static Ticket read(ResultSet row, int index) throws SQLException {
        return new Ticket(
                row.getString("digest"),
                row.getString("user_id"),
                row.getString("payload"),
                Instant.ofEpochMilli(row.getLong("expires_at")));
    }
}
