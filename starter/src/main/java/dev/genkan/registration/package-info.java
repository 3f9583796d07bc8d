/** How accounts come to be: the one-time set-up and registration. */
@NullMarked
package dev.genkan.registration;

import org.jspecify.annotations.NullMarked;
