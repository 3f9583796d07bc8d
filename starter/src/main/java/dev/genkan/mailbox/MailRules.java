package dev.genkan.mailbox;

import dev.genkan.mail.Mails;
import dev.genkan.problem.Refusal;
import dev.genkan.site.Settings;
import org.springframework.http.HttpStatus;

/** The site's choices on what mail is used for. */
final class MailRules {
    private static final String VERIFICATION = "mail.require-verification";
    private static final String LINKS = "mail.sign-in-links";

    private final Settings settings;
    private final MailboxProperties defaults;
    private final Mails mails;

    record Chosen(boolean requireVerification, boolean signInLinks) {}

    MailRules(Settings settings, MailboxProperties defaults, Mails mails) {
        this.settings = settings;
        this.defaults = defaults;
        this.mails = mails;
    }

    Chosen chosen() {
        return new Chosen(
                settings.get(VERIFICATION).map(Boolean::valueOf).orElse(defaults.requireVerification()),
                settings.get(LINKS).map(Boolean::valueOf).orElse(defaults.signInLinks()));
    }

    void choose(Chosen rules) {
        settings.set(VERIFICATION, Boolean.toString(rules.requireVerification()));
        settings.set(LINKS, Boolean.toString(rules.signInLinks()));
    }

    boolean hasMail() {
        return mails.available();
    }

    boolean requiresVerification() {
        return hasMail() && chosen().requireVerification();
    }

    boolean offersSignInLinks() {
        return hasMail() && chosen().signInLinks();
    }

    void requireMail() {
        if (!hasMail()) {
            throw Refusal.of(HttpStatus.CONFLICT, "MAIL_OFF");
        }
    }

    void requireSignInLinks() {
        requireMail();
        if (!chosen().signInLinks()) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "SIGN_IN_LINKS_OFF");
        }
    }
}
