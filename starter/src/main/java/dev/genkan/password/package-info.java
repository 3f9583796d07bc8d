/** Hashing passwords, and the rules that a new one must meet. */
@NullMarked
package dev.genkan.password;

import org.jspecify.annotations.NullMarked;
