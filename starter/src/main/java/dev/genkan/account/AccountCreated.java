package dev.genkan.account;

/**
 * Published in the transaction that creates an account: by registration, set-up, a provider or an administrator.
 *
 * @param account the new account
 */
public record AccountCreated(Account account) {}
