package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Notes when rows were last used, in memory, and writes that to their {@code last_used_at} off the request path. */
@Internal
public final class LastUse implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final Database database;
    private final String table;
    private final Map<String, Instant> unwritten = new ConcurrentHashMap<>();

    public LastUse(Database database, Chores chores, String table) {
        this.database = database;
        this.table = table;
        chores.everyOnEachNode(PAUSE, "note the last use in " + table, this::write);
    }

    public void note(String id, Instant time) {
        unwritten.put(id, time);
    }

    /** The last use of a row, counting what is not written yet. */
    public @Nullable Instant of(ResultSet row) throws SQLException {
        return unwritten.getOrDefault(row.getString("id"), Database.time(row, "last_used_at"));
    }

    private void write() {
        Map<String, Instant> batch = Map.copyOf(unwritten);
        if (batch.isEmpty()) {
            return;
        }
        // In the order of ids, so that two nodes cannot deadlock.
        database.write(() -> new TreeMap<>(batch)
                .forEach((id, time) -> database.update(
                        "UPDATE " + table + " SET last_used_at = ? WHERE id = ? AND coalesce(last_used_at, 0) < ?",
                        time.toEpochMilli(),
                        id,
                        time.toEpochMilli())));
        batch.forEach(unwritten::remove);
    }

    @Override
    public void close() {
        write();
    }
}
