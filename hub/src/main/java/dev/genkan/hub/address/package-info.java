/** Web addresses: which ones count, and when two are the same. */
@NullMarked
package dev.genkan.hub.address;

import org.jspecify.annotations.NullMarked;
