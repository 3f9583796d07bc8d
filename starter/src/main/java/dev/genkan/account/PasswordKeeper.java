package dev.genkan.account;

import dev.genkan.Internal;

/** A service that keeps some accounts' passwords. Such an account has no hash here. Call it outside any transaction. */
@Internal
public interface PasswordKeeper {
    boolean keeps(String userId);

    boolean verify(String userId, String password);

    /** Changes a password that it keeps. Returns what remains to do here, which ends every session. */
    Runnable change(String userId, String current, String replacement);

    /** Whether the account may have a password here. */
    boolean allowsLocalPassword(String userId);
}
