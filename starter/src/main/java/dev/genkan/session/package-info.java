/** Sessions: a signed JWT that names a row, in a cookie or a header. */
@NullMarked
package dev.genkan.session;

import org.jspecify.annotations.NullMarked;
