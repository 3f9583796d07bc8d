/** The hub's permissions, roles and plans, registered as any application would. */
@NullMarked
package dev.genkan.hub.rights;

import org.jspecify.annotations.NullMarked;
