package dev.genkan.audit;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.route.CurrentRequest;
import dev.genkan.site.Settings;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import jakarta.servlet.http.HttpServletRequest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Writes the audit log. An entry made inside a transaction stands or falls with it. */
public final class AuditLog {

    private static final String RETENTION = "audit.retention-days";
    private static final int USUAL_RETENTION_DAYS = 180;
    private static final int LONGEST_TEXT = 1_000;
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

    private final Database database;
    private final Settings settings;
    private final Clock clock;

    AuditLog(Database database, Settings settings, Chores chores, Clock clock) {
        this.database = database;
        this.settings = settings;
        this.clock = clock;
        chores.every(Duration.ofHours(6), "drop old audit entries", this::prune);
    }

    /**
     * Notes what the signed-in administrator did.
     *
     * @param action such as {@code item.approved}; the console shows the text {@code audit.<action>}
     * @param target the name of what it was done to
     * @param detail anything more, or empty. Never a secret
     */
    public void admin(String action, String target, String detail) {
        add("admin", action, CurrentUser.find().orElse(null), target, detail);
    }

    /** Notes a change to an account's security, whoever made it. */
    public void account(String action, String username, String detail) {
        add("account", action, CurrentUser.find().orElse(null), username, detail);
    }

    /** Notes a refusal for which no event is published. */
    @Internal
    public void refusal(String action, String target, String detail) {
        add("refusal", action, CurrentUser.find().orElse(null), target, detail);
    }

    void add(String kind, String action, @Nullable CurrentUser actor, String target, String detail) {
        String name = actor == null ? "" : actor.username();
        String address =
                CurrentRequest.find().map(HttpServletRequest::getRemoteAddr).orElse("");
        database.update(
                """
                INSERT INTO genkan_audit (created_at, kind, action, actor_id, actor, target, detail, address, search_key)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                clock.millis(),
                kind,
                action,
                actor == null ? null : actor.id(),
                name,
                fit(target),
                fit(detail),
                address,
                Normalise.key(String.join("\n", action, name, fit(target), fit(detail), address)));
    }

    /** The newest first. */
    Listing<AuditEntry> list(AuditFilter filter, Paging paging) {
        long total =
                where("count(*)", filter, Long.MAX_VALUE, "").query(Long.class).single();
        String page = "ORDER BY id DESC LIMIT " + paging.limit() + " OFFSET " + paging.offset();
        return paging.of(
                where("*", filter, Long.MAX_VALUE, page).query(AuditLog::read).list(), total);
    }

    /** The next batch of an export. */
    List<AuditEntry> before(long id, AuditFilter filter) {
        return where("*", filter, id, "ORDER BY id DESC LIMIT 1000")
                .query(AuditLog::read)
                .list();
    }

    int retentionDays() {
        return settings.get(RETENTION).map(Integer::valueOf).orElse(USUAL_RETENTION_DAYS);
    }

    void retainFor(int days) {
        database.write(() -> {
            settings.set(RETENTION, Integer.toString(days));
            admin("settings.changed", "audit", Integer.toString(days));
        });
        prune();
    }

    private void prune() {
        database.update("DELETE FROM genkan_audit WHERE created_at < ?", clock.millis() - retentionDays() * DAY_MILLIS);
    }

    private JdbcClient.StatementSpec where(String columns, AuditFilter filter, long beforeId, String rest) {
        return database.sql("SELECT " + columns + " FROM genkan_audit WHERE id < ? AND kind LIKE ?"
                        + " AND search_key LIKE ? ESCAPE '!' AND created_at >= ? AND created_at < ? " + rest)
                .params(
                        beforeId,
                        requireNonNullElse(filter.kind(), "%"),
                        Database.containing(Normalise.key(filter.search())),
                        filter.from() == null ? 0 : filter.from().toEpochDay() * DAY_MILLIS,
                        filter.to() == null ? Long.MAX_VALUE : (filter.to().toEpochDay() + 1) * DAY_MILLIS);
    }

    private static String fit(String text) {
        return text.codePoints()
                .limit(LONGEST_TEXT)
                .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static AuditEntry read(ResultSet row, int index) throws SQLException {
        return new AuditEntry(
                row.getString("id"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                row.getString("kind"),
                row.getString("action"),
                row.getString("actor"),
                row.getString("target"),
                row.getString("detail"),
                row.getString("address"));
    }
}
