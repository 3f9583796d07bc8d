package dev.genkan.password;

import dev.genkan.Internal;
import dev.genkan.problem.Refusal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Hashes and verifies passwords. When too many run at once, a call is refused with 503 before it exhausts the heap. */
@Internal
public final class Passwords {
    private static final long USUAL_SCRYPT_COST = 1 << 17;
    private static final int WAITING = 32;

    private final boolean enabled;
    private final Hashes hashes;
    private final HashGate gate;

    Passwords(PasswordProperties properties) {
        enabled = properties.enabled();
        hashes = new Hashes(properties);
        // Whatever the setting is now, stored hashes may be of the usual cost.
        long bytesPerHash = 1024 * Math.max(USUAL_SCRYPT_COST, properties.scryptCost());
        Runtime runtime = Runtime.getRuntime();
        int atOnce = HashGate.howManyFit(bytesPerHash, runtime.maxMemory(), runtime.availableProcessors());
        gate = new HashGate(atOnce, WAITING, Duration.ofSeconds(10));
    }

    /** Whether people can register and sign in with a password. */
    public boolean enabled() {
        return enabled;
    }

    public void requireEnabled() {
        if (!enabled) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "PASSWORDS_OFF");
        }
    }

    public String hash(String password) {
        return gate.run(() -> hashes.hash(password));
    }

    /** A missing hash never matches. A failure takes a full hash's time, so that it does not tell what is stored. */
    public boolean matches(String password, @Nullable String stored) {
        if (password.isEmpty()) {
            return false;
        }
        return gate.run(() -> {
            boolean matches = stored != null && hashes.matches(password, stored);
            if (!matches && (stored == null || hashes.isOutdated(stored))) {
                hashes.hash(password);
            }
            return matches;
        });
    }

    /** The hash that replaces an outdated one which this password has matched. */
    public String upgrade(String password, String stored) {
        return hash(Hashes.asHashed(password, stored));
    }

    public boolean isOutdated(String stored) {
        return hashes.isOutdated(stored);
    }
}
