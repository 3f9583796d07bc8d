/** The directory's categories and tags, which have nothing to do with the tags of a collection. */
@NullMarked
package dev.genkan.hub.directory.taxonomy;

import org.jspecify.annotations.NullMarked;
