/** linkding's REST API over the site cards of a collection, for its browser extension and phone apps. */
@NullMarked
package dev.genkan.hub.linkding;

import org.jspecify.annotations.NullMarked;
