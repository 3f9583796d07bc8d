package dev.genkan.signin;

import dev.genkan.Internal;
import dev.genkan.account.Login;
import dev.genkan.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** A service that checks passwords in Genkan's place. */
@Internal
public interface SignInBackend {
    /** The way in that its sessions name. */
    String provider();

    /**
     * Whose password this is; null to leave the check to Genkan.
     *
     * @param named the account with the typed username or address, if there is one
     * @throws Refusal if the check fails
     */
    @Nullable
    Login check(String typedLogin, @Nullable Login named, String password);
}
