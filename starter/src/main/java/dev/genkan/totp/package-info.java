/** Codes from an authenticator app, as a second factor. */
@NullMarked
package dev.genkan.totp;

import org.jspecify.annotations.NullMarked;
