package dev.genkan.session;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.genkan.account.Login;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import jakarta.servlet.http.HttpServletRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpHeaders;

/** The table of sessions. A row counts only while its epoch is its user's and it is within both time limits. */
final class SessionRows implements AutoCloseable {
    private static final String CURRENT =
            "SELECT s.* FROM genkan_session s JOIN genkan_user u ON u.id = s.user_id AND u.session_epoch = s.epoch ";
    private static final int AGENT_LENGTH = 300;

    private final Database database;
    private final SessionProperties properties;
    private final Clock clock;
    private final LastUse lastUse;

    record Row(
            String id,
            String provider,
            boolean remembered,
            String userAgent,
            String address,
            Instant createdAt,
            Instant lastUsedAt) {}

    SessionRows(Database database, Chores chores, SessionProperties properties, Clock clock) {
        this.database = database;
        this.properties = properties;
        this.clock = clock;
        this.lastUse = new LastUse(database, chores, "genkan_session");
        chores.every(Duration.ofHours(1), "delete ended sessions", this::deleteEnded);
    }

    String insert(Login login, String provider, boolean remembered, HttpServletRequest request) {
        String id = UUID.randomUUID().toString();
        String agent = requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), "");
        database.update(
                """
                INSERT INTO genkan_session (id, user_id, epoch, provider, remembered, user_agent, address, created_at, last_used_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                login.account().id(),
                login.epoch(),
                provider,
                remembered,
                agent.substring(0, Math.min(agent.length(), AGENT_LENGTH)),
                request.getRemoteAddr(),
                clock.millis(),
                clock.millis());
        database.update(
                "UPDATE genkan_user SET last_address = ? WHERE id = ?",
                RateLimits.client(request),
                login.account().id());
        return id;
    }

    Optional<Row> find(String userId, String id) {
        return database.sql(CURRENT + "WHERE s.user_id = ? AND s.id = ?")
                .params(userId, id)
                .query(this::read)
                .optional()
                .filter(this::isLive);
    }

    List<Row> of(String userId) {
        return database.sql(CURRENT + "WHERE s.user_id = ?").param(userId).query(this::read).list().stream()
                .filter(this::isLive)
                .sorted(Comparator.comparing(Row::lastUsedAt).reversed())
                .toList();
    }

    boolean delete(String userId, String id) {
        return database.update("DELETE FROM genkan_session WHERE user_id = ? AND id = ?", userId, id) > 0;
    }

    void touch(String id) {
        lastUse.note(id, clock.instant());
    }

    /** When the session ends unless it is used again. */
    Instant end(Row row) {
        return Collections.min(List.of(
                row.createdAt().plus(properties.absoluteLimit()),
                row.lastUsedAt().plus(properties.idleLimit())));
    }

    private boolean isLive(Row row) {
        return clock.instant().isBefore(end(row));
    }

    private void deleteEnded() {
        Duration unused = Collections.min(List.of(properties.idleLimit(), properties.lifetime()));
        database.update(
                """
                DELETE FROM genkan_session WHERE last_used_at < ?
                OR epoch < (SELECT session_epoch FROM genkan_user u WHERE u.id = user_id)""",
                // An hour's grace for uses that no node has written yet.
                clock.instant().minus(unused).minus(Duration.ofHours(1)).toEpochMilli());
    }

    private Row read(ResultSet row, int index) throws SQLException {
        return new Row(
                row.getString("id"),
                row.getString("provider"),
                row.getBoolean("remembered"),
                row.getString("user_agent"),
                row.getString("address"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                requireNonNull(lastUse.of(row)));
    }

    @Override
    public void close() {
        lastUse.close();
    }
}
