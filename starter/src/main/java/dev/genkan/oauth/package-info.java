/** Sign-in through OAuth and OpenID Connect providers, and the identities that users have there. */
@NullMarked
package dev.genkan.oauth;

import org.jspecify.annotations.NullMarked;
