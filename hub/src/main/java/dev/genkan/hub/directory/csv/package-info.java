/** The directory as a CSV file, in and out. */
@NullMarked
package dev.genkan.hub.directory.csv;

import org.jspecify.annotations.NullMarked;
