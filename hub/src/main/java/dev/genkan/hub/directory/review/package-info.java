/** The queue of submissions, and the decisions on them. */
@NullMarked
package dev.genkan.hub.directory.review;

import org.jspecify.annotations.NullMarked;
