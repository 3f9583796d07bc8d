/** API tokens, with which programs act for a user. */
@NullMarked
package dev.genkan.token;

import org.jspecify.annotations.NullMarked;
