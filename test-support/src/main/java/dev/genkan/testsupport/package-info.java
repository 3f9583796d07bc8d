/** Runs the real application on real databases, and visits it over HTTP and in a browser. */
@NullMarked
package dev.genkan.testsupport;

import org.jspecify.annotations.NullMarked;
