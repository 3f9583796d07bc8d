/** How an import is asked for, and what it says of itself. */
@NullMarked
package dev.genkan.hub.portability.report;

import org.jspecify.annotations.NullMarked;
