/** The start page: a collection to look through and to work on. */
@NullMarked
package dev.genkan.hub.home;

import org.jspecify.annotations.NullMarked;
