/** What visitors see: lists, an item's page, the sitemap and the feed. */
@NullMarked
package dev.genkan.hub.directory.browse;

import org.jspecify.annotations.NullMarked;
