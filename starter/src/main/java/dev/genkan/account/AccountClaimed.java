package dev.genkan.account;

/**
 * Published in the transaction in which a mailed link opens an account whose address was never verified. Somebody else
 * may have registered that address, so remove here whatever opens the account by itself. Genkan removes the password, sessions, API
 * tokens and linked providers. An account with a second factor is never claimed.
 *
 * @param account as it is now
 */
public record AccountClaimed(Account account) {}
