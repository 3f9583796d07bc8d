/** What staff do to anybody's items, free of plans and review. */
@NullMarked
package dev.genkan.hub.directory.curation;

import org.jspecify.annotations.NullMarked;
