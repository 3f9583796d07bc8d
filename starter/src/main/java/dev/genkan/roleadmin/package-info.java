/** The console's role editor and its API. */
@NullMarked
package dev.genkan.roleadmin;

import org.jspecify.annotations.NullMarked;
