/** Fetches what a site says about itself: title, description and icon. */
@NullMarked
package dev.genkan.hub.preview;

import org.jspecify.annotations.NullMarked;
