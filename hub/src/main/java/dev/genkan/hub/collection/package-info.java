/** A collection's owner, and the one write path through which it changes. That path knows tables, not features. */
@NullMarked
package dev.genkan.hub.collection;

import org.jspecify.annotations.NullMarked;
