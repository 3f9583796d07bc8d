/** Finding cards by any part of their text, in any script. */
@NullMarked
package dev.genkan.hub.search;

import org.jspecify.annotations.NullMarked;
