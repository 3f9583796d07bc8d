package dev.genkan.mail;

import dev.genkan.account.Account;
import dev.genkan.language.Language;
import dev.genkan.language.Message;

/**
 * Sends mail. A call only stores it, in the open transaction if there is one: it leaves after the commit, and is tried
 * again while the mail server is down.
 */
public final class Mails {
    private final Dispatch dispatch;
    private final Composer composer;
    private final Outbox outbox;

    Mails(Dispatch dispatch, Composer composer, Outbox outbox) {
        this.dispatch = dispatch;
        this.composer = composer;
        this.outbox = outbox;
    }

    /** Whether a mail server is set. Offer nothing that needs mail without one. */
    public boolean available() {
        return dispatch.source() != Dispatch.Source.NONE;
    }

    /** Whether mail can be addressed to this: one plain address, with only ASCII before its {@code @}. */
    public static boolean canAddress(String address) {
        return MailAddresses.parse(address).isPresent();
    }

    /** Sends paragraphs to a user; see {@link #send(Account, Mail)}. */
    public boolean send(Account to, Message subject, Message... paragraphs) {
        return send(to, Mail.of(subject, paragraphs));
    }

    /**
     * Sends a mail to a user, in their language. Check {@link Account#emailVerified} first if it says anything private.
     *
     * @return false if there is no mail server or no usable address
     */
    public boolean send(Account to, Mail mail) {
        return to.email() != null && send(to.email(), to.language(), mail);
    }

    /** The same for any address. */
    public boolean send(String address, Language language, Mail mail) {
        if (!available() || !canAddress(address)) {
            return false;
        }
        outbox.add(composer.compose(address, language, mail));
        return true;
    }
}
