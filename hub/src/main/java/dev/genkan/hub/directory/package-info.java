/** The public directory: its switch, its settings and what its parts share. */
@NullMarked
package dev.genkan.hub.directory;

import org.jspecify.annotations.NullMarked;
