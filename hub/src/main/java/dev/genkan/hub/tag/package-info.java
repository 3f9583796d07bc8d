/** Tags, and which cards carry them. */
@NullMarked
package dev.genkan.hub.tag;

import org.jspecify.annotations.NullMarked;
