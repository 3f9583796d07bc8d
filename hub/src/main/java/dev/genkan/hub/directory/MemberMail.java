package dev.genkan.hub.directory;

import dev.genkan.account.Accounts;
import dev.genkan.language.Message;
import dev.genkan.mail.Mail;
import dev.genkan.mail.Mails;
import dev.genkan.site.Site;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells members by mail what staff have decided. Without a mail server they have their dashboard. */
@Component
public class MemberMail {
    private final Mails mails;
    private final Accounts accounts;
    private final Site site;

    MemberMail(Mails mails, Accounts accounts, Site site) {
        this.mails = mails;
        this.accounts = accounts;
        this.site = site;
    }

    /**
     * The mail leaves once the open transaction is committed.
     *
     * @param userId null for an item that belongs to nobody
     * @param decision names the texts {@code directory.mail.<decision>} and {@code directory.mail.<decision>.text}
     * @param reason or empty
     * @param path of the member's page that shows the decision
     */
    public void tell(@Nullable String userId, String decision, String itemName, String reason, String path) {
        Optional.ofNullable(userId).flatMap(accounts::find).ifPresent(member -> {
            String key = "directory.mail." + decision;
            Message subject = Message.of(key, itemName);
            Mail mail = reason.isEmpty()
                    ? Mail.of(subject, Message.of(key + ".text"))
                    : Mail.of(subject, Message.of(key + ".text"), Message.of("directory.mail.reason", reason));
            mails.send(
                    member,
                    mail.withButton(
                            Message.of("directory.mine"),
                            site.url(member.language().prefix() + path)));
        });
    }
}
