/** How a request is refused: one exception for pages and API alike. */
@NullMarked
package dev.genkan.problem;

import org.jspecify.annotations.NullMarked;
