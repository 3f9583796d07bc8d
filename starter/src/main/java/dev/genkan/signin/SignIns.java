package dev.genkan.signin;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.session.CurrentUsers;
import dev.genkan.session.Sessions;
import dev.genkan.session.SignInCondition;
import dev.genkan.site.LocalPaths;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;

/** The one door behind every way in, so that none of them can skip a ban or a second factor. */
@Internal
public final class SignIns {

    private final CurrentUsers users;
    private final Sessions sessions;
    private final ObjectProvider<SecondStep> secondSteps;
    private final ObjectProvider<SignInCondition> conditions;
    private final SignInProperties properties;
    private final ApplicationEventPublisher events;

    SignIns(
            CurrentUsers users,
            Sessions sessions,
            ObjectProvider<SecondStep> secondSteps,
            ObjectProvider<SignInCondition> conditions,
            SignInProperties properties,
            ApplicationEventPublisher events) {
        this.users = users;
        this.sessions = sessions;
        this.secondSteps = secondSteps;
        this.conditions = conditions;
        this.properties = properties;
        this.events = events;
    }

    /**
     * Starts the session of someone whose first factor was right. Call it outside any transaction.
     *
     * @param callbackUrl where to go once a second factor has been given
     * @throws Refusal for a barred account; or, with a {@link Refusal#page() page}, when a second factor is due
     */
    public CurrentUser admit(Login login, String provider, boolean remembered, String callbackUrl) {
        requireUsable(login);
        secondSteps.forEach(step -> step.holdIfEnrolled(login, provider, remembered, callbackUrl));
        return sessions.start(login, provider, remembered);
    }

    /** The same for someone who has shown two factors. */
    public CurrentUser admitVerified(Login login, String provider, boolean remembered) {
        requireUsable(login);
        return sessions.start(login, provider, remembered);
    }

    /**
     * Whether showing that one reads the account's mailbox {@link Accounts#claim claims} it. Never one with a second
     * factor: taking the factor away would skip it, and leaving it would vouch for an address that may be a stranger's.
     */
    public boolean isClaimable(Account account) {
        return !account.emailVerified() && secondSteps.stream().noneMatch(step -> step.isEnrolled(account.id()));
    }

    /** Where a sign-in that begins on this page is headed; empty for the start page. */
    public static String destination(Page page) {
        return LocalPaths.orElse(page.callbackUrl(), page.path().startsWith("/admin/") ? "/admin" : "");
    }

    /** Publishes the real cause, and returns what the visitor may be told. */
    public Refusal refuse(@Nullable Account account, AuthError cause) {
        events.publishEvent(new SignInRefused(account, cause));
        return Refusal.of(
                HttpStatus.UNAUTHORIZED, (properties.revealErrors() ? cause : AuthError.GENERIC_ERROR).name());
    }

    private void requireUsable(Login login) {
        Account account = login.account();
        if (users.person(account.id()).isEmpty()) {
            throw refuse(account, account.disabled() ? AuthError.ACCOUNT_DISABLED : AuthError.PROFILE_NOT_FOUND);
        }
        conditions.forEach(condition -> condition.hold(login).ifPresent(refusal -> {
            throw refusal;
        }));
    }
}
