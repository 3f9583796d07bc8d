/** Plans: ordered tiers of features and limits, and who is on which. */
@NullMarked
package dev.genkan.plan;

import org.jspecify.annotations.NullMarked;
