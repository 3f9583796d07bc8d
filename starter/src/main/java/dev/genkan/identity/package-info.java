/** Who is making the request, and the cache that answers this without a query. */
@NullMarked
package dev.genkan.identity;

import org.jspecify.annotations.NullMarked;
