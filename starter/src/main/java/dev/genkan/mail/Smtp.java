package dev.genkan.mail;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Map;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** A mail server that was set in the console. Without a username, nobody signs in to it. */
record Smtp(String host, int port, Security security, String username, String password, String from) {

    enum Security {
        STARTTLS,
        TLS,
        NONE;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Smtp withPassword(String other) {
        return new Smtp(host, port, security, username, other, from);
    }

    /** Whether a password would go to the same place, as well protected. */
    boolean isSameConnection(Smtp other) {
        return host.equalsIgnoreCase(other.host) && port == other.port && security == other.security;
    }

    JavaMailSender sender() {
        var sender = new JavaMailSenderImpl();
        sender.setHost(host);
        sender.setPort(port);
        if (!username.isEmpty()) {
            sender.setUsername(username);
            sender.setPassword(password);
        }
        String startTls = String.valueOf(security == Security.STARTTLS);
        sender.getJavaMailProperties()
                .putAll(Map.of(
                        "mail.smtp.auth",
                        String.valueOf(!username.isEmpty()),
                        "mail.smtp.starttls.enable",
                        startTls,
                        "mail.smtp.starttls.required",
                        startTls,
                        "mail.smtp.ssl.enable",
                        String.valueOf(security == Security.TLS),
                        "mail.smtp.ssl.checkserveridentity",
                        "true",
                        "mail.smtp.connectiontimeout",
                        "10000",
                        "mail.smtp.timeout",
                        "30000"));
        return sender;
    }

    @Override
    public String toString() {
        return host + ":" + port + ", security: " + security + ", from: " + from;
    }
}
