/** The installation's secret, the keys derived from it, and random tokens. */
@NullMarked
package dev.genkan.secret;

import org.jspecify.annotations.NullMarked;
