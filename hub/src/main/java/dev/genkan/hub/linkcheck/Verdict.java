package dev.genkan.hub.linkcheck;

import dev.genkan.outbound.FetchFailure;
import java.util.Locale;
import java.util.regex.Pattern;

/** What one look at a link shows. */
enum Verdict {
    ALIVE,
    /** No good answer, which may pass. */
    FAILING,
    DEAD,
    /** The server may not, or cannot, look. */
    UNCHECKED;

    private static final Pattern HOME_NETWORK =
            Pattern.compile("[^.]+|.*\\.(local|lan|home|internal|home\\.arpa|onion)");

    /** A site that asks to sign in, or turns robots away, is there. */
    static Verdict of(int status) {
        if (status == 404 || status == 410) {
            return DEAD;
        }
        return status >= 500 && status < 600 ? FAILING : ALIVE;
    }

    static Verdict of(FetchFailure.Reason reason, String host) {
        return switch (reason) {
            case SWITCHED_OFF, INVALID_URL, ADDRESS_NOT_ALLOWED -> UNCHECKED;
            case UNKNOWN_HOST -> HOME_NETWORK.matcher(host).matches() ? UNCHECKED : FAILING;
            // Sites send a visitor without cookies round in circles.
            case TOO_LARGE, TOO_MANY_REDIRECTS -> ALIVE;
            case TIMEOUT, CONNECTION_FAILED -> FAILING;
        };
    }

    /** A link that fails twice running is dead. */
    Verdict after(String status) {
        return this == FAILING && (status.equals(FAILING.status()) || status.equals(DEAD.status())) ? DEAD : this;
    }

    String status() {
        return name().toLowerCase(Locale.ROOT);
    }
}
