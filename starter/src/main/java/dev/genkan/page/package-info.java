/** Server-rendered pages: the shared layout, form fields, menus and static files. */
@NullMarked
package dev.genkan.page;

import org.jspecify.annotations.NullMarked;
