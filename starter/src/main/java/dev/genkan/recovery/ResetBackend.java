package dev.genkan.recovery;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import org.jspecify.annotations.Nullable;

/** A service that mails reset links of its own for the passwords that it keeps. */
@Internal
public interface ResetBackend {
    boolean enabled();

    /** Whether the reset is the service's. It may know an address that no account here has yet. */
    boolean handles(@Nullable Account account);

    /** It does not fail, as a failure could tell that the address is known. Call it outside any transaction. */
    void mailLink(String address);
}
