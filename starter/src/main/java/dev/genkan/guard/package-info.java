/** Who may reach a route: as annotations, and as plain calls. */
@NullMarked
package dev.genkan.guard;

import org.jspecify.annotations.NullMarked;
