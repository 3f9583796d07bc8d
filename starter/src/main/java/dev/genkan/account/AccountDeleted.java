package dev.genkan.account;

/**
 * Published in the transaction that deletes an account, just before its row goes. Delete what the user owns here.
 *
 * @param account as it was
 */
public record AccountDeleted(Account account) {}
