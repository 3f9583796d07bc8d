/** Bringing links in from a file, and taking them out again. */
@NullMarked
package dev.genkan.hub.portability;

import org.jspecify.annotations.NullMarked;
