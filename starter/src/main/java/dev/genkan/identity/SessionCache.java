package dev.genkan.identity;

import dev.genkan.Internal;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.SignalledCache;
import dev.genkan.storage.Signals;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers whose each session and API token is. Genkan invalidates it for its own changes; call it when something
 * else changes what a user may do, such as a billing system. An invalidation reaches every node.
 */
public final class SessionCache {
    private static final String TOPIC = "identity";

    private final Signals signals;
    private final Clock clock;
    private final SignalledCache<Keyed> cache;

    /**
     * A credential that was found good.
     *
     * @param goodUntil when it must be looked at again, because it or the user's plan ends
     */
    @Internal
    public record Verified(GenkanAuthentication authentication, Instant goodUntil) {}

    private record Keyed(String digest, Verified verified) {
        boolean isNamedBy(String key) {
            GenkanAuthentication authentication = verified.authentication();
            return key.equals(digest)
                    || key.equals(authentication.getName())
                    || key.equals(authentication.credential().id());
        }
    }

    SessionCache(Signals signals, CacheProperties properties, Clock clock) {
        this.signals = signals;
        this.clock = clock;
        this.cache = new SignalledCache<>(
                signals, TOPIC, properties.size(), properties.life(), (key, entry) -> entry.isNamedBy(key));
    }

    /** Makes the next request with this session token or API token read the database. */
    public void invalidateToken(String token) {
        signals.send(TOPIC, RandomTokens.digest(token));
    }

    /** Makes the next request of this user read the database. */
    public void invalidateUser(String userId) {
        signals.send(TOPIC, userId);
    }

    /** Makes everybody's next request read the database. Other processes on a SQLite file follow within a second. */
    public void invalidateAll() {
        signals.send(TOPIC, Signals.EVERYTHING);
    }

    /** Drops a session or token by the id of its row. */
    @Internal
    public void invalidateCredential(String credentialId) {
        signals.send(TOPIC, credentialId);
    }

    /** The token's user, from memory or else from the verifier. */
    @Internal
    public @Nullable GenkanAuthentication get(String token, Supplier<@Nullable Verified> verifier) {
        String digest = RandomTokens.digest(token);
        Supplier<@Nullable Keyed> loader = () -> {
            Verified verified = verifier.get();
            return verified == null ? null : new Keyed(digest, verified);
        };
        Keyed entry = cache.get(digest, loader);
        if (entry != null && !clock.instant().isBefore(entry.verified().goodUntil())) {
            cache.forget(digest);
            entry = cache.get(digest, loader);
        }
        return entry == null ? null : entry.verified().authentication();
    }
}
