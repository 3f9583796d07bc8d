/** How a collection looks, in the light and in the dark. */
@NullMarked
package dev.genkan.hub.appearance;

import org.jspecify.annotations.NullMarked;
