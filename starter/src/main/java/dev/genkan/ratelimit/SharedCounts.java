package dev.genkan.ratelimit;

import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.storage.Dialect;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Counts calls by minute in the database, for the limits that must not grow with the number of nodes. */
final class SharedCounts {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Database database;
    private final Clock clock;

    SharedCounts(Database database, Chores chores, Clock clock) {
        this.database = database;
        this.clock = clock;
        if (needed()) {
            chores.every(
                    Duration.ofMinutes(5),
                    "delete ended rate limits",
                    () -> database.update("DELETE FROM genkan_rate_limit WHERE ends_at < ?", clock.millis()));
        }
    }

    boolean needed() {
        return database.dialect() != Dialect.SQLITE;
    }

    /** Counts a call, and says how long to wait if it is over the limit. */
    Optional<Duration> count(String name, int limit) {
        long now = clock.millis();
        return database.write(() -> database.sql("""
                INSERT INTO genkan_rate_limit AS old VALUES (:name, 1, :end) ON CONFLICT (name) DO UPDATE SET
                    calls = CASE WHEN old.ends_at <= :now THEN 1 ELSE old.calls + 1 END,
                    ends_at = CASE WHEN old.ends_at <= :now THEN :end ELSE old.ends_at END
                RETURNING calls, ends_at""")
                .params(Map.of("name", RandomTokens.digest(name), "now", now, "end", now + MINUTE.toMillis()))
                .query((row, index) -> row.getLong(1) > limit
                        ? Optional.of(Duration.ofMillis(row.getLong(2) - now))
                        : Optional.<Duration>empty())
                .single());
    }

    void forgive(String name) {
        database.update(
                "UPDATE genkan_rate_limit SET calls = calls - 1 WHERE name = ? AND calls > 0",
                RandomTokens.digest(name));
    }
}
