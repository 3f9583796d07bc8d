package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.account.Login;
import dev.genkan.problem.Refusal;
import java.util.Optional;

/** Something that an account must meet before a right credential gets it a session. */
@Internal
public interface SignInCondition {
    /** Why this user must wait, with the {@link Refusal#page() page} that says what to do; empty if they need not. */
    Optional<Refusal> hold(Login login);
}
