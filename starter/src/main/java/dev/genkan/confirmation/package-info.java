/** Asks for the password again before something dangerous. */
@NullMarked
package dev.genkan.confirmation;

import org.jspecify.annotations.NullMarked;
