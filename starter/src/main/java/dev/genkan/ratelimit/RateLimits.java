package dev.genkan.ratelimit;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.genkan.Internal;
import dev.genkan.Misconfiguration;
import dev.genkan.problem.Refusal;
import dev.genkan.route.CurrentRequest;
import dev.genkan.site.AddressRanges;
import inet.ipaddr.IPAddress;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;

/** Counts calls by client address and minute. An IPv6 client is its /64, which one subscriber holds whole. */
public final class RateLimits {
    private static final Map<String, Integer> BUILT_IN =
            Map.of("auth", 10, "upload", 20, "onlinecheck", 5, "api", 60, "import", 3);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int CLIENTS_PER_PRESET = 20_000;

    private final boolean enabled;
    private final Map<String, LoadingCache<String, Bucket>> presets = new HashMap<>();

    private final Map<String, Integer> sharedLimits = new HashMap<>();
    private final SharedCounts shared;

    RateLimits(RateLimitProperties properties, SharedCounts shared, Clock clock) {
        this.shared = shared;
        enabled = properties.enabled();
        Map<String, Integer> limits = new HashMap<>(BUILT_IN);
        properties.presets().forEach((name, limit) -> limits.put(canonical(name), limit));
        limits.forEach((name, limit) -> {
            if (limit < 1) {
                throw new Misconfiguration("The rate limit '" + name + "' is " + limit + ".", "Set it to 1 or more.");
            }
            if (shared.needed()
                    && properties.shared().stream().map(RateLimits::canonical).anyMatch(name::equals)) {
                sharedLimits.put(name, limit);
            }
            presets.put(
                    name,
                    Caffeine.newBuilder()
                            .maximumSize(CLIENTS_PER_PRESET)
                            .expireAfterAccess(MINUTE)
                            .build(client -> Bucket.builder()
                                    .withCustomTimePrecision(meter(clock))
                                    .addLimit(band -> band.capacity(limit).refillIntervally(limit, MINUTE))
                                    .build()));
        });
    }

    /** Counts the current request against the preset; over the limit, a {@link Refusal} with 429. */
    public void check(String preset) {
        check(preset, client(CurrentRequest.get()));
    }

    /** Counts a call against the preset under a key of your own, such as a user's id. */
    public void check(String preset, String key) {
        LoadingCache<String, Bucket> buckets = presets.get(canonical(preset));
        if (buckets == null) {
            throw new IllegalArgumentException("There is no rate limit '" + preset + "'");
        }
        if (!enabled) {
            return;
        }
        ConsumptionProbe probe = buckets.get(key).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw tooMany(Duration.ofNanos(probe.getNanosToWaitForRefill()));
        }
        // After this node's own count, so that a flood costs the database nothing.
        Integer limit = sharedLimits.get(canonical(preset));
        if (limit != null) {
            shared.count(canonical(preset) + " " + key, limit).ifPresent(wait -> {
                throw tooMany(wait);
            });
        }
    }

    /** Takes a counted call back, so that only failures add up. */
    public void forgive(String preset, String key) {
        requireNonNull(presets.get(canonical(preset))).get(key).addTokens(1);
        if (enabled && sharedLimits.containsKey(canonical(preset))) {
            shared.forgive(canonical(preset) + " " + key);
        }
    }

    /** Whether limits are switched on. */
    @Internal
    public boolean enabled() {
        return enabled;
    }

    /** The key under which a request is counted. */
    @Internal
    public static String client(HttpServletRequest request) {
        String remote = request.getRemoteAddr();
        IPAddress address = remote.indexOf(':') < 0 ? null : AddressRanges.parse(remote);
        if (address == null) {
            return remote;
        }
        return (address.isIPv6() ? address.toPrefixBlock(64) : address).toCanonicalString();
    }

    /** The refusal for a client that must wait. */
    @Internal
    public static Refusal tooMany(Duration wait) {
        return Refusal.of(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "RATE_LIMITED",
                        wait.plusMillis(999).toSeconds())
                .retryAfter(wait);
    }

    /** The application's clock, for a bucket. */
    @Internal
    public static TimeMeter meter(Clock clock) {
        return new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
    }

    boolean has(String preset) {
        return presets.containsKey(canonical(preset));
    }

    // An environment variable has no letter case and no hyphen.
    private static String canonical(String name) {
        return name.replace("-", "").toLowerCase(Locale.ROOT);
    }
}
