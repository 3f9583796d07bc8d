/** Routes that speak another product's API. */
@NullMarked
package dev.genkan.foreign;

import org.jspecify.annotations.NullMarked;
