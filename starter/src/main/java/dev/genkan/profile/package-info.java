/** The page on which users look after their own account. */
@NullMarked
package dev.genkan.profile;

import org.jspecify.annotations.NullMarked;
