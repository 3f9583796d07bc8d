/** Tokens that work once: for invitations, reset links and the steps of a sign-in. */
@NullMarked
package dev.genkan.ticket;

import org.jspecify.annotations.NullMarked;
