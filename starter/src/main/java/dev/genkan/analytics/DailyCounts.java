package dev.genkan.analytics;

import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Counts events by name and day in UTC. It keeps nothing about who caused them. */
public final class DailyCounts {
    private final Database database;
    private final Clock clock;

    /**
     * One day's count.
     *
     * @param date in UTC
     * @param count of events
     */
    public record Day(LocalDate date, long count) {}

    DailyCounts(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Adds to today's count. */
    public void add(String name, long events) {
        database.update(
                "INSERT INTO genkan_daily_count VALUES (?, ?, ?) ON CONFLICT (name, epoch_day) DO UPDATE SET total = genkan_daily_count.total + excluded.total",
                name,
                today(),
                events);
    }

    /** That many days up to today, those without events too. */
    public List<Day> last(String name, int days) {
        long today = today();
        Map<Long, Long> counts = new HashMap<>();
        database.sql("SELECT epoch_day, total FROM genkan_daily_count WHERE name = ? AND epoch_day > ?")
                .params(name, today - days)
                .query(row -> {
                    counts.put(row.getLong(1), row.getLong(2));
                });
        return LongStream.rangeClosed(today - days + 1, today)
                .mapToObj(day -> new Day(LocalDate.ofEpochDay(day), counts.getOrDefault(day, 0L)))
                .toList();
    }

    private long today() {
        return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).toEpochDay();
    }
}
