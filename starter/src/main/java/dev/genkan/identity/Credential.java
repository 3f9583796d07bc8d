package dev.genkan.identity;

import dev.genkan.Internal;
import java.time.Instant;

/**
 * What a request proved its user with.
 *
 * @param id of the session's or token's row
 * @param issuedAt when the presented token was made
 * @param startedAt when the user signed in, or made the API token
 * @param remembered whether the session outlives the browser
 */
@Internal
public record Credential(Kind kind, String id, Instant issuedAt, Instant startedAt, boolean remembered) {

    public enum Kind {
        SESSION,
        WRITE_TOKEN,
        READ_TOKEN
    }

    public boolean isApiToken() {
        return kind != Kind.SESSION;
    }
}
