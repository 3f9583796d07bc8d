/** Cards: what a collection is made of. */
@NullMarked
package dev.genkan.hub.card;

import org.jspecify.annotations.NullMarked;
