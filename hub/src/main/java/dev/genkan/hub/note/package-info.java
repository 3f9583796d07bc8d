/** The Markdown of notes. */
@NullMarked
package dev.genkan.hub.note;

import org.jspecify.annotations.NullMarked;
