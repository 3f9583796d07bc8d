/** Sponsor ads. Genkan takes no money: an administrator marks an ad as paid. */
@NullMarked
package dev.genkan.hub.directory.sponsor;

import org.jspecify.annotations.NullMarked;
