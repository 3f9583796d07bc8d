/** Views and clicks by day. Nothing is kept about a visitor. */
@NullMarked
package dev.genkan.hub.directory.statistics;

import org.jspecify.annotations.NullMarked;
