package dev.genkan.mail;

import dev.genkan.language.Language;
import dev.genkan.language.Message;
import dev.genkan.language.Texts;
import dev.genkan.page.Pages;
import dev.genkan.site.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** Writes a mail out as plain text and as HTML. */
final class Composer {
    // Plain text has no other way to say that a paragraph which starts with a Latin name runs right to left.
    private static final String RIGHT_TO_LEFT_MARK = Character.toString(0x200F);

    private final Texts texts;
    private final Site site;
    private final Pages pages;

    Composer(Texts texts, Site site, Pages pages) {
        this.texts = texts;
        this.site = site;
        this.pages = pages;
    }

    Letter compose(String to, Language language, Mail mail) {
        Function<Message, String> words = message -> texts.get(language, message);
        String subject = oneLine(words.apply(mail.subject()));
        String html = pages.render(
                "mail/message",
                Map.of("mail", mail, "subject", subject, "words", words, "language", language, "site", site));
        return new Letter(UUID.randomUUID().toString(), to, language.code(), subject, plain(language, mail), html);
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    private String plain(Language language, Mail mail) {
        String mark = language.direction().equals("rtl") ? RIGHT_TO_LEFT_MARK : "";
        List<String> blocks = new ArrayList<>();
        mail.paragraphs().forEach(paragraph -> blocks.add(mark + texts.get(language, paragraph)));
        if (mail.button() != null) {
            blocks.add(mark + texts.get(language, mail.button().label()) + "\n"
                    + mail.button().url());
        }
        if (mail.note() != null) {
            blocks.add(mark + texts.get(language, mail.note()));
        }
        blocks.add("-- \n" + site.name() + "\n");
        return String.join("\n\n", blocks).replaceAll("\\R", "\r\n");
    }
}
