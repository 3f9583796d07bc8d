package dev.genkan.account;

import dev.genkan.Internal;

/** Something besides the password with which users sign in. */
@Internal
public interface WayIn {
    /** How many of this kind would let the user in now. */
    int count(String userId);
}
