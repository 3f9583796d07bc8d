/** Permissions: what they are called, how they are grouped, and questions to ask of a set of them. */
@NullMarked
package dev.genkan.permission;

import org.jspecify.annotations.NullMarked;
