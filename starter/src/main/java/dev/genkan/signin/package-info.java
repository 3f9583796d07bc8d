/** Signing in with a password, and what slows those who guess. */
@NullMarked
package dev.genkan.signin;

import org.jspecify.annotations.NullMarked;
