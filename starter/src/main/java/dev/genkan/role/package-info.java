/** Roles: named sets of permissions, and who has them. */
@NullMarked
package dev.genkan.role;

import org.jspecify.annotations.NullMarked;
