package dev.genkan.mailbox;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What mail is used for, until an administrator decides otherwise in the console.
 *
 * @param requireVerification Whether users must verify their address before they can sign in. It counts only while a
 *     mail server is set, and never for administrators.
 * @param signInLinks Whether users can sign in by a mailed link.
 */
@ConfigurationProperties("genkan.mail")
record MailboxProperties(
        @DefaultValue("false") boolean requireVerification,
        @DefaultValue("true") boolean signInLinks) {}
