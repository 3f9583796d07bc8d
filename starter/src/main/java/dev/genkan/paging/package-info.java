/** Lists in pages, asked for and answered in one way everywhere. */
@NullMarked
package dev.genkan.paging;

import org.jspecify.annotations.NullMarked;
