/** Decides the language of a request, and gives pages an address in each language. */
@NullMarked
package dev.genkan.localized;

import org.jspecify.annotations.NullMarked;
