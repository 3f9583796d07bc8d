package dev.genkan.account;

import dev.genkan.language.Message;

/**
 * Publish it in the transaction that changes how an account can be opened, and its owner is told by mail.
 *
 * @param account whose security changed
 * @param what one whole sentence, such as "A passkey was added."
 */
public record SecurityChanged(Account account, Message what) {}
