/** The providers that come with Genkan. They use only what an application's own provider can. */
@NullMarked
package dev.genkan.oauth.builtin;

import org.jspecify.annotations.NullMarked;
