/** Finds out which links are dead. */
@NullMarked
package dev.genkan.hub.linkcheck;

import org.jspecify.annotations.NullMarked;
