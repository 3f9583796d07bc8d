/** Accounts: administrators and users alike, with their profiles. */
@NullMarked
package dev.genkan.account;

import org.jspecify.annotations.NullMarked;
