/** The hub: a self-hosted home for links. Each package below is one feature. */
@NullMarked
package dev.genkan.hub;

import org.jspecify.annotations.NullMarked;
