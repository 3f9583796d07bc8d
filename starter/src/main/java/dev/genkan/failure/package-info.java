/** Answers for requests that are refused or fail: a problem document, a redirect or a page. */
@NullMarked
package dev.genkan.failure;

import org.jspecify.annotations.NullMarked;
