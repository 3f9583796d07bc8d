package dev.genkan.totp;

import dev.genkan.factor.Factor;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.Secrets;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;

/** Each user's seed, with what stops replay and guessing. Both are in the row, so they hold across nodes and restarts. */
@Order(0)
final class Totps implements Factor {
    private static final Logger LOG = LoggerFactory.getLogger(Totps.class);
    private static final String PURPOSE = "totp";
    private static final int FREE_GUESSES = 5;
    private static final int MOST_DOUBLINGS = 10;

    private final Database database;
    private final Secrets secrets;
    private final Clock clock;

    private record Row(String seed, long lastStep, int failures, Instant restingUntil) {}

    Totps(Database database, Secrets secrets, Clock clock) {
        this.database = database;
        this.secrets = secrets;
        this.clock = clock;
    }

    @Override
    public String method() {
        return "totp";
    }

    @Override
    public boolean isEnrolled(String userId) {
        return database.sql("SELECT count(*) FROM genkan_totp WHERE user_id = ?")
                        .param(userId)
                        .query(Long.class)
                        .single()
                > 0;
    }

    @Override
    public void removeAll(String userId) {
        database.update("DELETE FROM genkan_totp WHERE user_id = ?", userId);
    }

    @Override
    public boolean spend(String userId, String typed) {
        OptionalInt code = Seed.parseCode(typed);
        Row row = code.isEmpty() ? null : lock(userId).orElse(null);
        if (row == null) {
            return false;
        }
        Instant now = clock.instant();
        if (now.isBefore(row.restingUntil())) {
            Duration wait = Duration.between(now, row.restingUntil());
            throw Refusal.of(
                            HttpStatus.TOO_MANY_REQUESTS,
                            "TOO_MANY_CODES",
                            wait.minusNanos(1).toMinutes() + 1)
                    .retryAfter(wait);
        }
        Optional<Seed> seed = decrypt(row.seed());
        if (seed.isEmpty()) {
            LOG.warn(
                    "The authenticator seed of user {} was stored under another secret. They need a recovery code.",
                    userId);
            return false;
        }
        long step = seed.get().stepOf(code.getAsInt(), now).orElse(0);
        if (step > row.lastStep()) {
            database.update("UPDATE genkan_totp SET last_step = ?, failures = 0 WHERE user_id = ?", step, userId);
            return true;
        }
        int failures = row.failures() + 1;
        database.update(
                "UPDATE genkan_totp SET failures = ?, resting_until = ? WHERE user_id = ?",
                failures,
                restAfter(failures, now),
                userId);
        return false;
    }

    /** Call it within a write. */
    void replace(String userId, Seed seed, long spentStep) {
        removeAll(userId);
        database.update("INSERT INTO genkan_totp VALUES (?, ?, ?, 0, 0)", userId, encrypt(seed), spentStep);
    }

    String encrypt(Seed seed) {
        return secrets.encrypt(PURPOSE, seed.base32());
    }

    Optional<Seed> decrypt(String encrypted) {
        return secrets.decrypt(PURPOSE, encrypted).map(Seed::new);
    }

    /** A minute, then twice as long each time, up to 17 hours. */
    private static long restAfter(int failures, Instant now) {
        if (failures < FREE_GUESSES) {
            return 0;
        }
        return now.plus(Duration.ofMinutes(1L << Math.min(failures - FREE_GUESSES, MOST_DOUBLINGS)))
                .toEpochMilli();
    }

    /** Requests at once are judged one after the other. */
    private Optional<Row> lock(String userId) {
        return database.sql("UPDATE genkan_totp SET failures = failures WHERE user_id = ? RETURNING *")
                .param(userId)
                .query((row, index) -> new Row(
                        row.getString("seed"),
                        row.getLong("last_step"),
                        row.getInt("failures"),
                        Instant.ofEpochMilli(row.getLong("resting_until"))))
                .optional();
    }
}
