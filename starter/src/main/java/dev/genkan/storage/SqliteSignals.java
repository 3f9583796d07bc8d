package dev.genkan.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Carries "anything may have changed" between processes that share a SQLite file, such as a server and a command.
 * SQLite notifies nobody, so the sender leaves a mark and the others look for it.
 */
final class SqliteSignals {
    private static final String PREFIX = "signal.";

    private final Database database;
    private final String node;
    private final Map<String, String> seen = new HashMap<>();

    SqliteSignals(Database database, String node) {
        this.database = database;
        this.node = node;
    }

    void mark(String topic) {
        database.update(
                "INSERT INTO genkan_setting VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                PREFIX + topic,
                node + " " + UUID.randomUUID());
    }

    /** The topics that other processes have marked since the last call. */
    List<String> news() {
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
