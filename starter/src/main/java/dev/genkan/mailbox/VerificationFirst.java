package dev.genkan.mailbox;

import dev.genkan.account.Account;
import dev.genkan.account.AccountCreated;
import dev.genkan.account.Login;
import dev.genkan.mail.Mails;
import dev.genkan.problem.Refusal;
import dev.genkan.role.Roles;
import dev.genkan.route.CurrentRequest;
import dev.genkan.session.SignInCondition;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;

/** Where the site asks for it, gives no session to an account whose address is not verified. */
final class VerificationFirst implements SignInCondition {
    private final MailRules rules;
    private final Roles roles;
    private final Verification verification;
    private final Ownership ownership;

    VerificationFirst(MailRules rules, Roles roles, Verification verification, Ownership ownership) {
        this.rules = rules;
        this.roles = roles;
        this.verification = verification;
        this.ownership = ownership;
    }

    @Override
    public Optional<Refusal> hold(Login login) {
        Account account = login.account();
        boolean due = account.email() != null && !account.emailVerified() && rules.requiresVerification();
        // An administrator must be able to come in and mend the mail server.
        if (!due || roles.rightsOf(account.id()).admin()) {
            return Optional.empty();
        }
        verification.remind(account);
        ownership.remember(login, Verification.LIFE);
        return Optional.of(
                Refusal.of(HttpStatus.FORBIDDEN, "EMAIL_NOT_VERIFIED").leadingTo("/auth/verify-request"));
    }

    /** Undoes a registration that could never be completed. */
    @EventListener
    void accountCreated(AccountCreated event) {
        String address = event.account().email();
        if (address != null
                && CurrentRequest.find().isPresent()
                && rules.requiresVerification()
                && !Mails.canAddress(address)) {
            throw Refusal.invalid("email", "mailbox.unreachable");
        }
    }
}
