/** Counts by day, and their charts on the console's dashboard. */
@NullMarked
package dev.genkan.analytics;

import org.jspecify.annotations.NullMarked;
