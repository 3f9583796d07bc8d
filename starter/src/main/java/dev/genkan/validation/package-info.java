/** Rules that are written once, on a request record, and serve JSON, forms, the browser and OpenAPI. */
@NullMarked
package dev.genkan.validation;

import org.jspecify.annotations.NullMarked;
