package dev.genkan.mailbox;

import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.secret.Secrets;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.time.Clock;
import java.time.Duration;
import org.springframework.http.HttpStatus;

/** Keeps anybody from filling a mailbox: a few mails of each kind an hour, counted across nodes. */
final class Quota {
    private static final int MOST = 5;
    private static final Duration WINDOW = Duration.ofHours(1);

    private final Database database;
    private final Secrets secrets;
    private final RateLimits limits;
    private final Clock clock;

    Quota(Database database, Secrets secrets, RateLimits limits, Chores chores, Clock clock) {
        this.database = database;
        this.secrets = secrets;
        this.limits = limits;
        this.clock = clock;
        chores.every(
                WINDOW,
                "forget counted mail",
                () -> database.update("DELETE FROM genkan_mail_quota WHERE ends_at <= ?", clock.millis()));
    }

    /** Counts one mail; false if it is one too many. */
    boolean take(String kind, String address) {
        if (!limits.enabled()) {
            return true;
        }
        String name = name(kind, address);
        return database.write(() -> {
            database.update("DELETE FROM genkan_mail_quota WHERE name = ? AND ends_at <= ?", name, clock.millis());
            return database.update("""
                    INSERT INTO genkan_mail_quota VALUES (?, 1, ?)
                    ON CONFLICT (name) DO UPDATE SET used = genkan_mail_quota.used + 1 WHERE genkan_mail_quota.used < ?""", name, clock.millis() + WINDOW.toMillis(), MOST) == 1;
        });
    }

    /** The same, with a 429 for one too many. */
    void require(String kind, String address) {
        if (take(kind, address)) {
            return;
        }
        long end = database.sql("SELECT coalesce(max(ends_at), 0) FROM genkan_mail_quota WHERE name = ?")
                .param(name(kind, address))
                .query(Long.class)
                .single();
        Duration wait = Duration.ofMillis(Math.max(0, end - clock.millis()));
        throw new Refusal(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "RATE_LIMITED",
                        Message.of("mailbox.tooMany", wait.toMinutes() + 1))
                .retryAfter(wait);
    }

    /** Most providers deliver name+anything to name. */
    private String name(String kind, String address) {
        return secrets.sign("mail quota", kind + " " + Normalise.key(address).replaceFirst("\\+[^@]*@", "@"));
    }
}
