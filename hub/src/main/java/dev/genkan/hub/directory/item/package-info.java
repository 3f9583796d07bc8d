/** An item: what it says, its rules, and how it is stored and found. */
@NullMarked
package dev.genkan.hub.directory.item;

import org.jspecify.annotations.NullMarked;
