/** The installation as a whole: its name, its public address, its stored settings and its proxies. */
@NullMarked
package dev.genkan.site;

import org.jspecify.annotations.NullMarked;
