package dev.genkan.mailbox;

import dev.genkan.account.Account;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.SecurityChanged;
import dev.genkan.language.Language;
import dev.genkan.language.Message;
import dev.genkan.language.Texts;
import dev.genkan.mail.Mail;
import dev.genkan.mail.Mails;
import dev.genkan.registration.Invitations;
import dev.genkan.route.CurrentRequest;
import dev.genkan.site.Site;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.springframework.context.event.EventListener;

/** The mail that nobody asks for: notices of security changes, and invitations. */
final class Notices {
    private final Mails mails;
    private final Quota quota;
    private final Site site;
    private final Texts texts;
    private final Clock clock;

    Notices(Mails mails, Quota quota, Site site, Texts texts, Clock clock) {
        this.mails = mails;
        this.quota = quota;
        this.site = site;
        this.texts = texts;
        this.clock = clock;
    }

    @EventListener
    void securityChanged(SecurityChanged event) {
        tell(event.account(), event.what(), "mailbox.notice.advice");
    }

    @EventListener
    void accountChanged(AccountChanged event) {
        if (event.change() == AccountChanged.Change.PASSWORD) {
            tell(event.account(), Message.of("security.passwordChanged"), "mailbox.notice.advice");
        }
    }

    /** Tells the old address, which can no longer reset the password. */
    void addressChanged(Account before, String newAddress) {
        tell(before, Message.of("security.emailChanged", newAddress), "mailbox.notice.askAdmin");
    }

    /** In the language of whoever invites, as nothing is known of the reader. */
    @EventListener
    void invited(Invitations.Issued invitation) {
        Language language = CurrentRequest.find().map(Language::of).orElse(Language.ENGLISH);
        if (mails.available() && Mails.canAddress(invitation.email())) {
            quota.require("invitation", invitation.email());
            mails.send(
                    invitation.email(),
                    language,
                    Mail.of(
                                    Message.of("mailbox.invitation.subject", site.name()),
                                    Message.of("mailbox.invitation.body", site.name()))
                            .withButton(Message.of("register.title"), invitation.url())
                            .withNote(Message.of("mailbox.invitation.note", utc(language, invitation.expiresAt()))));
        }
    }

    private void tell(Account account, Message what, String adviceKey) {
        if (account.email() == null || !mails.available()) {
            return;
        }
        // An unverified address may be a stranger's. A verified one has no limit, which an intruder could use up.
        if (account.emailVerified() || quota.take("notice", account.email())) {
            Message which =
                    Message.of("mailbox.notice.which", account.username(), utc(account.language(), clock.instant()));
            mails.send(
                    account,
                    Message.of("mailbox.notice.subject", site.name()),
                    what,
                    which,
                    Message.of(adviceKey, site.url("/login")));
        }
    }

    private String utc(Language language, Instant time) {
        return texts.dateTime(language, time, ZoneId.of("UTC"));
    }
}
