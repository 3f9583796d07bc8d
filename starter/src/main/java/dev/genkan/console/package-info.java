/** The frame of the admin console, and its settings page. */
@NullMarked
package dev.genkan.console;

import org.jspecify.annotations.NullMarked;
