/** Says whether the application can serve. */
@NullMarked
package dev.genkan.health;

import org.jspecify.annotations.NullMarked;
