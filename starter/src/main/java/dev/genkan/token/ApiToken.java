package dev.genkan.token;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An API token, without its secret.
 *
 * @param id names it for revoking
 * @param name what its owner calls it
 * @param masked its last four characters
 * @param scope what it may do
 * @param createdAt when it was made
 * @param expiresAt null for never
 * @param lastUsedAt null if it has not been used
 */
public record ApiToken(
        String id,
        String name,
        String masked,
        Scope scope,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant lastUsedAt) {

    /** What a token may do, of all that its owner may. */
    public enum Scope {
        /** GET and HEAD only. */
        READ,
        /** Everything but changing credentials. */
        WRITE;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
