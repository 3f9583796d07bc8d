/** Passkeys, to sign in without a password and as a second factor. */
@NullMarked
package dev.genkan.passkey;

import org.jspecify.annotations.NullMarked;
