package dev.genkan.mail;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.genkan.site.Site;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;

/** Hands a letter to the mail server: the one set in the console, or else the application's. */
final class Dispatch {
    private final SmtpSettings console;
    private final ObjectProvider<JavaMailSender> senders;
    private final MailProperties properties;
    private final Site site;

    enum Source {
        CONSOLE,
        APPLICATION,
        NONE;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Dispatch(SmtpSettings console, ObjectProvider<JavaMailSender> senders, MailProperties properties, Site site) {
        this.console = console;
        this.senders = senders;
        this.properties = properties;
        this.site = site;
    }

    Source source() {
        if (console.isSet()) {
            return Source.CONSOLE;
        }
        return applicationSender().isPresent() ? Source.APPLICATION : Source.NONE;
    }

    /** Waits for the server's answer. Empty if it took the letter. */
    Optional<Undelivered> send(Letter letter) {
        try {
            Optional<Smtp> smtp = console.find();
            JavaMailSender sender =
                    smtp.map(Smtp::sender).or(this::applicationSender).orElseThrow();
            String from = smtp.map(Smtp::from).orElseGet(() -> usualFrom(sender));
            sender.send(write(sender.createMimeMessage(), from, letter));
            return Optional.empty();
        } catch (MessagingException | UnsupportedEncodingException | RuntimeException e) {
            return Optional.of(Undelivered.by(e));
        }
    }

    private MimeMessage write(MimeMessage message, String sender, Letter letter)
            throws MessagingException, UnsupportedEncodingException {
        InternetAddress from = MailAddresses.parse(sender).orElseThrow();
        from.setPersonal(Composer.oneLine(site.name()), "UTF-8");
        var helper = new MimeMessageHelper(message, MimeMessageHelper.MULTIPART_MODE_MIXED, "UTF-8");
        helper.setFrom(from);
        helper.setTo(MailAddresses.parse(letter.to()).orElseThrow());
        helper.setSubject(letter.subject());
        helper.setText(letter.text(), letter.html());
        // The same at each attempt, so that a mailbox can drop a repeat.
        message.setHeader(
                "Message-ID",
                "<" + letter.id()
                        + from.getAddress().substring(from.getAddress().lastIndexOf('@')) + ">");
        message.setHeader("Content-Language", letter.language());
        message.setHeader("Auto-Submitted", "auto-generated");
        return message;
    }

    /** Spring makes a sender even from an empty SPRING_MAIL_HOST, as a container's template leaves it. */
    private Optional<JavaMailSender> applicationSender() {
        return Optional.ofNullable(senders.getIfUnique())
                .filter(sender -> !(sender instanceof JavaMailSenderImpl plain && "".equals(plain.getHost())));
    }

    private String usualFrom(JavaMailSender sender) {
        String username = sender instanceof JavaMailSenderImpl plain ? plain.getUsername() : null;
        String host = site.url("").replaceFirst("^https?://([^:/]*).*", "$1");
        return Stream.of(properties.from(), username, "noreply@" + host)
                .filter(address ->
                        address != null && MailAddresses.parse(address).isPresent())
                .findFirst()
                .orElse("noreply@localhost");
    }
}
