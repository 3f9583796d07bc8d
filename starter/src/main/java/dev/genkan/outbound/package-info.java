/** Fetching addresses that users give, without letting them reach the server's own network. */
@NullMarked
package dev.genkan.outbound;

import org.jspecify.annotations.NullMarked;
