/** Making HTML that users wrote safe to show. */
@NullMarked
package dev.genkan.markup;

import org.jspecify.annotations.NullMarked;
