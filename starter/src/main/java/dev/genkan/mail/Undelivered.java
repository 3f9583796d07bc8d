package dev.genkan.mail;

import jakarta.mail.SendFailedException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailSendException;
import org.springframework.util.StringUtils;

/**
 * Why a mail did not leave.
 *
 * @param lasting whether the fault is in this mail, so that trying again soon would not help
 */
record Undelivered(String reason, boolean lasting) {
    private static final int LONGEST_REASON = 300;

    static Undelivered by(Exception failure) {
        Exception first = failure instanceof MailSendException many && many.getMessageExceptions().length > 0
                ? many.getMessageExceptions()[0]
                : failure;
        boolean addressRefused = first instanceof SendFailedException refusal
                && refusal.getInvalidAddresses() != null
                && refusal.getInvalidAddresses().length > 0;
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(first);
        String reason = Composer.oneLine(cause.getClass().getSimpleName() + ": " + cause.getMessage());
        return new Undelivered(StringUtils.truncate(reason, LONGEST_REASON), addressRefused);
    }
}
