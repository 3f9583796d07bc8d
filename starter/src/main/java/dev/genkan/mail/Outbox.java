package dev.genkan.mail;

import dev.genkan.secret.Secrets;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.storage.Signals;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** The table of waiting mail, which every node may work on. */
final class Outbox {
    static final String TOPIC = "mail";

    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final String PURPOSE = "mail";
    private static final Duration KEPT = Duration.ofDays(7);
    // Far longer than a delivery can take. After it, the node that took the mail is held to have died.
    private static final Duration LEASE = Duration.ofMinutes(15);

    private final Database database;
    private final Secrets secrets;
    private final Signals signals;
    private final Clock clock;

    /** Its letter is null if it was stored under another secret. */
    record Taken(String id, int attempt, @Nullable Letter letter) {}

    Outbox(Database database, Secrets secrets, Signals signals, Chores chores, Clock clock) {
        this.database = database;
        this.secrets = secrets;
        this.signals = signals;
        this.clock = clock;
        chores.every(Duration.ofHours(1), "give up old mail", this::giveUpOld);
    }

    void add(Letter letter) {
        String content = secrets.encrypt(PURPOSE, JsonMapper.shared().writeValueAsString(letter));
        database.write(() -> {
            database.update(
                    "INSERT INTO genkan_mail (id, content, created_at, due_at) VALUES (?, ?, ?, ?)",
                    letter.id(),
                    content,
                    clock.millis(),
                    clock.millis());
            signals.send(TOPIC, "due");
        });
    }

    /** The next few to try. New mail goes first, so that a backlog does not hold up a sign-in link. */
    List<String> due() {
        return database.sql(
                        "SELECT id FROM genkan_mail WHERE due_at <= ? AND taken_until <= ? ORDER BY attempts, due_at LIMIT 10")
                .params(clock.millis(), clock.millis())
                .query((row, index) -> row.getString("id"))
                .list();
    }

    /** Of several nodes at once, one gets the mail. */
    Optional<Taken> take(String id) {
        return database.write(() -> {
            long now = clock.millis();
            int taken = database.update("""
                    UPDATE genkan_mail SET taken_until = ?, attempts = attempts + 1
                    WHERE id = ? AND due_at <= ? AND taken_until <= ?""", now + LEASE.toMillis(), id, now, now);
            return taken == 0
                    ? Optional.<Taken>empty()
                    : database.sql("SELECT * FROM genkan_mail WHERE id = ?")
                            .param(id)
                            .query(this::read)
                            .optional();
        });
    }

    void sent(String id) {
        database.update("DELETE FROM genkan_mail WHERE id = ?", id);
    }

    void postpone(String id, Duration pause, String failure) {
        database.update(
                "UPDATE genkan_mail SET taken_until = 0, due_at = ?, failure = ? WHERE id = ?",
                clock.millis() + pause.toMillis(),
                failure,
                id);
    }

    /** Ends every pause, for when the cause of the failures may be gone. */
    void retryNow() {
        database.write(() -> {
            database.update("UPDATE genkan_mail SET due_at = ? WHERE due_at > ?", clock.millis(), clock.millis());
            signals.send(TOPIC, "due");
        });
    }

    long waiting() {
        return database.sql("SELECT count(*) FROM genkan_mail")
                .query(Long.class)
                .single();
    }

    /** Why the newest of the failed mails is still here. */
    Optional<String> failure() {
        return database.sql(
                        "SELECT failure FROM genkan_mail WHERE failure IS NOT NULL ORDER BY created_at DESC LIMIT 1")
                .query((row, index) -> row.getString("failure"))
                .optional();
    }

    /** Only what has been tried: mail that waited while the application was off still gets its turn. */
    void giveUpOld() {
        int lost = database.update(
                "DELETE FROM genkan_mail WHERE created_at < ? AND attempts > 0", clock.millis() - KEPT.toMillis());
        if (lost > 0) {
            LOG.warn("Gave up {} mail(s) that could not be sent in {} days", lost, KEPT.toDays());
        }
    }

    private Taken read(ResultSet row, int index) throws SQLException {
        Letter letter = secrets.decrypt(PURPOSE, row.getString("content"))
                .map(json -> JsonMapper.shared().readValue(json, Letter.class))
                .orElse(null);
        return new Taken(row.getString("id"), row.getInt("attempts"), letter);
    }
}
