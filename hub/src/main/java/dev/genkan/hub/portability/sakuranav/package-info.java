/** Reads what SakuraNav exports and stores. */
@NullMarked
package dev.genkan.hub.portability.sakuranav;

import org.jspecify.annotations.NullMarked;
