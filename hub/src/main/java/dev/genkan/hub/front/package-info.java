/** The guests' front page: the tags that the site's collection has published. */
@NullMarked
package dev.genkan.hub.front;

import org.jspecify.annotations.NullMarked;
