/** Sends mail in the reader's language, through an outbox that outlasts the mail server's outages. */
@NullMarked
package dev.genkan.mail;

import org.jspecify.annotations.NullMarked;
