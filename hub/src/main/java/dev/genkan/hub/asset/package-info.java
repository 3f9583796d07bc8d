/** The files of a collection: icons, wallpapers, and what notes hold. */
@NullMarked
package dev.genkan.hub.asset;

import org.jspecify.annotations.NullMarked;
