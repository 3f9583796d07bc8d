package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.identity.GenkanAuthentication;
import org.jspecify.annotations.Nullable;

/** A kind of token, other than a session's, that {@code Authorization: Bearer} accepts. */
@Internal
public interface TokenVerifier {
    /** Whose token this is; null if it is of another kind or not good. */
    @Nullable
    GenkanAuthentication verify(String token);
}
