package dev.genkan.registration;

import dev.genkan.Internal;
import dev.genkan.account.Login;

/** A service through which new accounts with a password are made. */
@Internal
public interface SignUpBackend {
    boolean enabled();

    /** The way in that its sessions name. */
    String provider();

    /** Makes the account and spends the invitation. */
    Login signUp(String username, String email, String password, String invitation);
}
