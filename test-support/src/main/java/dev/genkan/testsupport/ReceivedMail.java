package dev.genkan.testsupport;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.IOException;
import java.util.Objects;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A mail as its reader gets it. */
public final class ReceivedMail {
    private final MimeMessage message;

    ReceivedMail(MimeMessage message) {
        this.message = message;
    }

    /** The header's decoded value; empty if there is none. */
    public String header(String name) {
        try {
            return MimeUtility.decodeText(MimeUtility.unfold(Objects.toString(message.getHeader(name, ","), "")));
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
    }

    public String subject() {
        return header("Subject");
    }

    public String text() {
        return content(message, "text/plain");
    }

    public Document html() {
        return Jsoup.parse(content(message, "text/html"));
    }

    /** Where its button leads. */
    public String link() {
        return html().expectFirst("a").attr("href");
    }

    /** The value that ends that link. */
    public String token() {
        return link().substring(link().lastIndexOf('=') + 1);
    }

    private static String content(Part part, String type) {
        try {
            if (part.getContent() instanceof Multipart parts) {
                StringBuilder found = new StringBuilder();
                for (int i = 0; i < parts.getCount(); i++) {
                    found.append(content(parts.getBodyPart(i), type));
                }
                return found.toString();
            }
            return part.isMimeType(type) ? part.getContent().toString() : "";
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
    }
}
