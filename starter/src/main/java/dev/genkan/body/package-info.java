/** Limits on the size of request bodies. */
@NullMarked
package dev.genkan.body;

import org.jspecify.annotations.NullMarked;
