/** What members do with their own items, within their plans. */
@NullMarked
package dev.genkan.hub.directory.submission;

import org.jspecify.annotations.NullMarked;
