/** Companies, to which items can belong. */
@NullMarked
package dev.genkan.hub.directory.company;

import org.jspecify.annotations.NullMarked;
