/** Figures for Prometheus. */
@NullMarked
package dev.genkan.hub.metrics;

import org.jspecify.annotations.NullMarked;
