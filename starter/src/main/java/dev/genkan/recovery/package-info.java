/** Setting a new password through a one-time link. */
@NullMarked
package dev.genkan.recovery;

import org.jspecify.annotations.NullMarked;
