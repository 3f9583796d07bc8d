package dev.genkan.signin;

import dev.genkan.Internal;
import dev.genkan.account.Login;
import dev.genkan.problem.Refusal;

/** Stands between a right first factor and the session. */
@Internal
public interface SecondStep {

    /**
     * Returns if the user has no second factor. Otherwise notes the half-done sign-in and throws a {@link Refusal} that
     * leads to the page which asks for it.
     */
    void holdIfEnrolled(Login login, String provider, boolean remembered, String callbackUrl);

    /** Whether {@link #holdIfEnrolled} would hold this user. It changes nothing. */
    boolean isEnrolled(String userId);
}
