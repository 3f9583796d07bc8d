package dev.genkan.mail;

import dev.genkan.Misconfiguration;
import dev.genkan.validation.Normalise;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Mail. The server is set with spring.mail.* or in the console.
 *
 * @param from The sender's address when the server is not set in the console. Without it, spring.mail.username if that
 *     is an address, or else noreply at the host of the public URL.
 * @param deliver Whether this process hands mail to the mail server. If not, it leaves its mail to the other nodes.
 */
@ConfigurationProperties("genkan.mail")
record MailProperties(
        @Nullable String from, @DefaultValue("true") boolean deliver) {
    MailProperties {
        from = Normalise.blankToNull(from);
        if (from != null && MailAddresses.parse(from).isEmpty()) {
            throw new Misconfiguration(
                    "genkan.mail.from is not an e-mail address: " + from,
                    "Write it as hub@example.org, without a name.");
        }
    }
}
