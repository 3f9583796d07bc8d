/** Where a user is, and how much of that others may see. */
@NullMarked
package dev.genkan.location;

import org.jspecify.annotations.NullMarked;
