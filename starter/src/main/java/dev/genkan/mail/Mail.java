package dev.genkan.mail;

import dev.genkan.language.Message;
import dev.genkan.site.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * What a mail says, in no language yet. It is all text: markup in it is shown as typed.
 *
 * @param subject the subject, which is also the heading
 * @param paragraphs the body
 * @param button the one thing to do, under the body
 * @param note small print at the end
 */
public record Mail(
        Message subject,
        List<Message> paragraphs,
        @Nullable Button button,
        @Nullable Message note) {

    /**
     * A link that stands out.
     *
     * @param label what it does
     * @param url absolute, as from {@link Site#url}
     */
    public record Button(Message label, String url) {
        /** Refuses what is no web address. */
        public Button {
            Assert.isTrue(url.matches("https?://\\S+"), "A mail's button needs an absolute http or https address");
        }

        /** Without the address, which may hold a token. */
        @Override
        public String toString() {
            return label.key();
        }
    }

    /** Copies the paragraphs. */
    public Mail {
        paragraphs = List.copyOf(paragraphs);
    }

    /** A mail with this subject and body. */
    public static Mail of(Message subject, Message... paragraphs) {
        return new Mail(subject, List.of(paragraphs), null, null);
    }

    /** The same mail with a button. */
    public Mail withButton(Message label, String url) {
        return new Mail(subject, paragraphs, new Button(label, url), note);
    }

    /** The same mail with small print. */
    public Mail withNote(Message text) {
        return new Mail(subject, paragraphs, button, text);
    }
}
