package dev.genkan.oauth;

import dev.genkan.account.Account;

/**
 * Published in the transaction in which a user binds a provider to their existing account, or unbinds one.
 *
 * @param account whose it is
 * @param provider the provider's id
 * @param bound false if it was unbound
 */
public record IdentityChanged(Account account, String provider, boolean bound) {}
