package dev.genkan.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries "anything may have changed" between processes that share a SQLite file, such as a server and a command.
 * SQLite notifies nobody, so the sender leaves a mark and the others look for it.
 */
final class SqliteSignals implements SignalChannel {
    private static final Logger LOG = LoggerFactory.getLogger(SqliteSignals.class);
    private static final String PREFIX = "signal.";

    private final Database database;
    private final BiConsumer<String, String> receiver;
    private final String node = UUID.randomUUID().toString();
    private final Map<String, String> seen = new HashMap<>();

    SqliteSignals(Database database, BiConsumer<String, String> receiver) {
        this.database = database;
        this.receiver = receiver;
        news();
    }

    @Override
    public void send(String topic, String key) {
        if (key.equals(Signals.EVERYTHING)) {
            database.update(
                    "INSERT INTO genkan_setting VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                    PREFIX + topic,
                    node + " " + UUID.randomUUID());
        }
    }

    @Override
    public boolean hearing() {
        return true;
    }

    @Override
    public void receive(BooleanSupplier stopped) {
        while (!stopped.getAsBoolean()) {
            try {
                news().forEach(topic -> receiver.accept(topic, Signals.EVERYTHING));
            } catch (RuntimeException e) {
                LOG.debug("Could not look for changes by other processes; a mark stays until it is seen", e);
            }
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
    }

    /** The topics that other processes have marked since the last call. */
    private List<String> news() {
        List<String> topics = new ArrayList<>();
        database.sql("SELECT name, value FROM genkan_setting WHERE name LIKE ?")
                .param(PREFIX + "%")
                .query(row -> {
                    String topic = row.getString("name").substring(PREFIX.length());
                    String mark = row.getString("value");
                    if (!mark.equals(seen.put(topic, mark)) && !mark.startsWith(node)) {
                        topics.add(topic);
                    }
                });
        return topics;
    }
}
