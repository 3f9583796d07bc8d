/** The files in which browsers and bookmark services hand over links: read and written, with no database in sight. */
@NullMarked
package dev.genkan.hub.bookmarks;

import org.jspecify.annotations.NullMarked;
