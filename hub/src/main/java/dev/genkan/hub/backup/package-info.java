/** Backing the whole database up, restoring it, and moving it to PostgreSQL. None of it needs the application to run. */
@NullMarked
package dev.genkan.hub.backup;

import org.jspecify.annotations.NullMarked;
