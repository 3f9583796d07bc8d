/** Limits on how often a client may call. */
@NullMarked
package dev.genkan.ratelimit;

import org.jspecify.annotations.NullMarked;
