/** The ZIP that holds a whole collection, and merging one into a collection. */
@NullMarked
package dev.genkan.hub.portability.archive;

import org.jspecify.annotations.NullMarked;
