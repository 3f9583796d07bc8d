package dev.genkan.mail;

import com.ibm.icu.text.IDNA;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.Optional;

/** Turns an address into the form in which it can go on the wire. */
final class MailAddresses {
    private static final IDNA DOMAINS = IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII);

    private MailAddresses() {}

    static Optional<InternetAddress> parse(String address) {
        int at = address.lastIndexOf('@');
        IDNA.Info faults = new IDNA.Info();
        String plain = address.substring(0, at + 1)
                + DOMAINS.nameToASCII(address.substring(at + 1), new StringBuilder(), faults);
        // Jakarta Mail cuts each character down to one byte, which could name another mailbox or end the line.
        if (at < 1 || faults.hasErrors() || !plain.matches("[!-~]+")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new InternetAddress(plain, true))
                    .filter(parsed -> !parsed.isGroup() && parsed.getAddress().equals(plain));
        } catch (AddressException malformed) {
            return Optional.empty();
        }
    }
}
