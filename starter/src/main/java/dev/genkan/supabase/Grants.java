package dev.genkan.supabase;

import dev.genkan.secret.Secrets;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Supabase's tokens for our sessions, encrypted. They never reach a browser. */
final class Grants {
    private static final String PURPOSE = "supabase";
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final Duration AFTER_OUTAGE = Duration.ofMinutes(1);

    private final Database database;
    private final Secrets secrets;
    private final SupabaseProperties settings;
    private final Clock clock;

    record Kept(String id, String accessToken, String refreshToken, boolean due) {
        @Override
        public String toString() {
            return id;
        }
    }

    Grants(Database database, Secrets secrets, SupabaseProperties settings, Chores chores, Clock clock) {
        this.database = database;
        this.secrets = secrets;
        this.settings = settings;
        this.clock = clock;
        chores.every(LONGEST_WAIT, "delete unused Supabase tokens", this::deleteUnused);
    }

    /** Keeps a grant until a session starts, which a second factor may put off to a later request. */
    void park(String userId, Grant grant) {
        database.update(
                "INSERT INTO genkan_supabase_session VALUES (?, ?, NULL, ?, ?, ?, 0, ?)",
                UUID.randomUUID().toString(),
                userId,
                secrets.encrypt(PURPOSE, grant.accessToken()),
                secrets.encrypt(PURPOSE, grant.refreshToken()),
                in(settings.recheckAfter()),
                clock.millis());
    }

    /** Gives the session the user's newest parked grant. Sign-ins at the same time may swap theirs, to no effect. */
    boolean adopt(String userId, String sessionId) {
        return database
                .sql(
                        "SELECT id FROM genkan_supabase_session WHERE user_id = ? AND session_id IS NULL ORDER BY created_at DESC")
                .param(userId)
                .query(String.class)
                .list()
                .stream()
                .anyMatch(id -> database.update(
                                "UPDATE genkan_supabase_session SET session_id = ? WHERE id = ? AND session_id IS NULL",
                                sessionId,
                                id)
                        == 1);
    }

    void move(String userId, String fromSession, String toSession) {
        database.update(
                "UPDATE genkan_supabase_session SET session_id = ? WHERE user_id = ? AND session_id = ?",
                toSession,
                userId,
                fromSession);
    }

    Optional<Kept> ofSession(String sessionId) {
        return database.sql("SELECT * FROM genkan_supabase_session WHERE session_id = ?")
                .param(sessionId)
                .query(this::read)
                .optional();
    }

    Optional<Kept> newestOf(String userId) {
        return database.sql("SELECT * FROM genkan_supabase_session WHERE user_id = ? ORDER BY created_at DESC LIMIT 1")
                .param(userId)
                .query(this::read)
                .optional();
    }

    /** The tokens, for one caller on all nodes: Supabase revokes a session whose refresh token is used twice. */
    Optional<Kept> claim(Kept kept) {
        return database.write(() -> database.sql(
                        "UPDATE genkan_supabase_session SET busy_until = ? WHERE id = ? AND busy_until <= ? RETURNING *")
                .params(in(settings.timeout().multipliedBy(2)), kept.id(), clock.millis())
                .query(this::read)
                .optional());
    }

    void replace(Kept claimed, Grant grant) {
        database.update(
                "UPDATE genkan_supabase_session SET access_token = ?, refresh_token = ?, due_at = ?, busy_until = 0 WHERE id = ?",
                secrets.encrypt(PURPOSE, grant.accessToken()),
                secrets.encrypt(PURPOSE, grant.refreshToken()),
                in(settings.recheckAfter()),
                claimed.id());
    }

    /** Puts a check that is due off a little, so that not every request waits for a service that is down. */
    void postpone(Kept claimed) {
        database.update(
                "UPDATE genkan_supabase_session SET busy_until = 0, due_at = CASE WHEN due_at <= ? THEN ? ELSE due_at END WHERE id = ?",
                clock.millis(),
                in(AFTER_OUTAGE),
                claimed.id());
    }

    void delete(Kept kept) {
        database.update("DELETE FROM genkan_supabase_session WHERE id = ?", kept.id());
    }

    void deleteAllOf(String userId) {
        database.update("DELETE FROM genkan_supabase_session WHERE user_id = ?", userId);
    }

    void deleteUnused() {
        database.update("""
                DELETE FROM genkan_supabase_session WHERE created_at < ?
                AND NOT EXISTS (SELECT 1 FROM genkan_session s WHERE s.id = genkan_supabase_session.session_id)""", in(LONGEST_WAIT.negated()));
    }

    private long in(Duration time) {
        return clock.millis() + time.toMillis();
    }

    private Kept read(ResultSet row, int index) throws SQLException {
        // Tokens under an earlier secret are of no use, but neither are their sessions.
        return new Kept(
                row.getString("id"),
                secrets.decrypt(PURPOSE, row.getString("access_token")).orElse(""),
                secrets.decrypt(PURPOSE, row.getString("refresh_token")).orElse(""),
                row.getLong("due_at") <= clock.millis());
    }
}
