package dev.genkan.identity;

import dev.genkan.Internal;
import dev.genkan.problem.Refusal;
import org.springframework.http.HttpStatus;

/** Withholds a user's roles until they have a second factor. With no roles, every check of any kind fails by itself. */
@Internal
public interface RightsHold {
    /** Where a second factor is set up. */
    String PAGE = "/profile/second-factor";

    /** The answer is cached with the session. */
    boolean holds(String userId, CurrentUser.Rights rights);

    /** What such a user is told in place of "not allowed". */
    static Refusal refusal() {
        return Refusal.of(HttpStatus.FORBIDDEN, "SECOND_FACTOR_SETUP_REQUIRED").leadingTo(PAGE);
    }
}
