/** Writes CSV that is safe to open in a spreadsheet. */
@NullMarked
package dev.genkan.csv;

import org.jspecify.annotations.NullMarked;
