/** Reading ZIP archives that users bring. */
@NullMarked
package dev.genkan.zip;

import org.jspecify.annotations.NullMarked;
