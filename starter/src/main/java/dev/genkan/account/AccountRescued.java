package dev.genkan.account;

/**
 * Published in a transaction when whoever runs the server lets a locked-out user back in. Second factors are removed.
 *
 * @param account the account to open
 */
public record AccountRescued(Account account) {}
