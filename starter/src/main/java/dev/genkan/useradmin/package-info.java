/** The console's pages and API for users and invitations. */
@NullMarked
package dev.genkan.useradmin;

import org.jspecify.annotations.NullMarked;
