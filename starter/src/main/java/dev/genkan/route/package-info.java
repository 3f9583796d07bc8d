/** Routes: how Genkan's own join the application's, and what is checked before any handler runs. */
@NullMarked
package dev.genkan.route;

import org.jspecify.annotations.NullMarked;
