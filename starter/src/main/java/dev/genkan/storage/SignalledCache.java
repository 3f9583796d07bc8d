package dev.genkan.storage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.genkan.Internal;
import java.time.Duration;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A bounded cache that never serves a value loaded before a change it was told of. */
@Internal
public final class SignalledCache<V> {
    private final Signals signals;
    private final Cache<String, V> values;
    private long evictions;

    /**
     * Creates the cache.
     *
     * @param outdates says whether a signal's key makes a value stale
     */
    public SignalledCache(Signals signals, String topic, long size, Duration life, BiPredicate<String, V> outdates) {
        this.signals = signals;
        this.values =
                Caffeine.newBuilder().maximumSize(size).expireAfterWrite(life).build();
        signals.listen(topic, key -> evict(value -> key.equals(Signals.EVERYTHING) || outdates.test(key, value)));
    }

    /** The cached value, or else the loader's, which is kept unless it is null. */
    public @Nullable V get(String key, Supplier<@Nullable V> loader) {
        V value = signals.hearing() ? values.getIfPresent(key) : null;
        if (value != null) {
            return value;
        }
        long before = evictions();
        value = loader.get();
        // What a transaction reads may never be committed.
        if (value != null && !TransactionSynchronizationManager.isActualTransactionActive()) {
            keepUnlessOvertaken(key, value, before);
        }
        return value;
    }

    /** Drops one value on this node. */
    public void forget(String key) {
        values.invalidate(key);
    }

    private synchronized long evictions() {
        return evictions;
    }

    private synchronized void keepUnlessOvertaken(String key, V value, long evictionsBefore) {
        if (evictions == evictionsBefore) {
            values.put(key, value);
        }
    }

    private synchronized void evict(Predicate<V> stale) {
        evictions++;
        values.asMap().values().removeIf(stale);
    }
}
