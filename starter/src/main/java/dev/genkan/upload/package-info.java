/** Files that users bring: checked by content, kept in the database, and served so that they cannot run script. */
@NullMarked
package dev.genkan.upload;

import org.jspecify.annotations.NullMarked;
