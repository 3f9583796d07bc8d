package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.problem.Refusal;

/** A service that holds a session of its own for each session that came through it. It ignores all others. */
@Internal
public interface SessionBackend {
    /** Called in the transaction that makes a session, while the request still has the one that it replaces. */
    void opened(String userId, String sessionId, String provider);

    /** Asked whenever a session is read from the database. False ends it. */
    boolean upholds(String sessionId, String provider);

    /** Renews the service's session now. False ends the session; a {@link Refusal} leaves it as it is. */
    boolean refresh(String sessionId, String provider);

    /** Called once the user is signed out here. It does not fail. */
    void signedOut(String userId, String sessionId, boolean everywhere);
}
