package dev.genkan.site;

import static java.util.Objects.requireNonNull;

import dev.genkan.Internal;
import dev.genkan.storage.Database;
import dev.genkan.storage.SignalledCache;
import dev.genkan.storage.Signals;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values that administrators change while the application runs. Reading costs no query. */
public final class Settings {
    private static final String TOPIC = "settings";

    private final Database database;
    private final Signals signals;
    private final SignalledCache<Map<String, String>> cache;

    Settings(Database database, Signals signals) {
        this.database = database;
        this.signals = signals;
        this.cache = new SignalledCache<>(signals, TOPIC, 1, Duration.ofMinutes(5), (key, all) -> true);
    }

    /** The stored value. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(requireNonNull(cache.get(TOPIC, this::load)).get(name));
    }

    /** Stores a value; null removes it. */
    public void set(String name, @Nullable String value) {
        database.write(() -> {
            if (value == null) {
                database.update("DELETE FROM genkan_setting WHERE name = ?", name);
            } else {
                database.update(
                        "INSERT INTO genkan_setting VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                        name,
                        value);
            }
            signals.send(TOPIC, name);
        });
    }

    /** Stores a value unless there is one. Of several callers at once, exactly one gets true. */
    @Internal
    public boolean claim(String name, String value) {
        return database.write(() -> {
            signals.send(TOPIC, name);
            return database.update("INSERT INTO genkan_setting VALUES (?, ?) ON CONFLICT DO NOTHING", name, value) == 1;
        });
    }

    private Map<String, String> load() {
        Map<String, String> all = new HashMap<>();
        database.sql("SELECT name, value FROM genkan_setting").query(row -> {
            all.put(row.getString("name"), row.getString("value"));
        });
        return all;
    }
}
