package dev.genkan.factor;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.AccountDeleted;
import dev.genkan.account.AccountRescued;
import dev.genkan.account.Accounts;
import dev.genkan.account.SecurityChanged;
import dev.genkan.audit.AuditLog;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.SessionCache;
import dev.genkan.language.Message;
import dev.genkan.mail.Mails;
import dev.genkan.problem.Refusal;
import dev.genkan.role.Roles;
import dev.genkan.session.Sessions;
import dev.genkan.storage.Database;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;

/** Makes every change to a user's factors, with all that follows from it. The caller has had the user confirm it. */
@Internal
public final class FactorChanges {
    private final Database database;
    private final Accounts accounts;
    private final Roles roles;
    private final Enrolments enrolments;
    private final RecoveryCodes recoveryCodes;
    private final AdminRule rule;
    private final Sessions sessions;
    private final Mails mails;
    private final SessionCache cache;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    /** Recovery codes that have just been made; none if the user's old ones go on. */
    public record NewCodes(List<String> recoveryCodes) {
        @Override
        public String toString() {
            return "recovery codes";
        }
    }

    FactorChanges(
            Database database,
            Accounts accounts,
            Roles roles,
            Enrolments enrolments,
            RecoveryCodes recoveryCodes,
            AdminRule rule,
            Sessions sessions,
            Mails mails,
            SessionCache cache,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.database = database;
        this.accounts = accounts;
        this.roles = roles;
        this.enrolments = enrolments;
        this.recoveryCodes = recoveryCodes;
        this.rule = rule;
        this.sessions = sessions;
        this.mails = mails;
        this.cache = cache;
        this.audit = audit;
        this.events = events;
    }

    /**
     * Whether the user must verify their address first. Otherwise anybody could register a stranger's address and bar its
     * owner with a factor. An administrator need not: they may need one to get at the mail settings.
     */
    public boolean awaitsVerification(String userId) {
        Account account = accounts.get(userId);
        return !account.emailVerified()
                && account.email() != null
                && mails.available()
                && Mails.canAddress(account.email())
                && !enrolments.any(userId)
                && !roles.rightsOf(userId).admin();
    }

    /** Refuses a user who {@link #awaitsVerification}. Call it before they go to any trouble. */
    public void requireMayAdd(CurrentUser user) {
        if (awaitsVerification(user.id())) {
            throw Refusal.of(HttpStatus.CONFLICT, "VERIFY_EMAIL_FIRST");
        }
    }

    /** The first factor brings recovery codes, and ends the other sessions, which were opened without it. */
    public NewCodes add(CurrentUser user, String action, String detail, Runnable insertion) {
        return sessions.whileLive(() -> {
            requireMayAdd(user);
            Account account = accounts.get(user.id());
            boolean first = !enrolments.any(user.id());
            insertion.run();
            announce(account, action, detail);
            if (!first) {
                return new NewCodes(List.of());
            }
            sessions.devices().stream()
                    .filter(device -> !device.current())
                    .forEach(device -> sessions.end(user.id(), device.id()));
            return new NewCodes(recoveryCodes.replace(user.id()));
        });
    }

    /** The last factor takes the recovery codes along. One that is required stays. */
    public void remove(CurrentUser user, String action, String detail, Runnable deletion) {
        database.write(() -> {
            Account account = lock(user.id());
            deletion.run();
            if (!enrolments.any(user.id())) {
                if (isRequiredOf(user)) {
                    throw Refusal.of(HttpStatus.CONFLICT, "LAST_SECOND_FACTOR");
                }
                recoveryCodes.removeAll(user.id());
            }
            announce(account, action, detail);
        });
    }

    boolean isRequiredOf(CurrentUser user) {
        return rule.binds(roles.rightsOf(user.id()));
    }

    NewCodes renewRecoveryCodes(CurrentUser user) {
        return sessions.whileLive(() -> {
            Account account = accounts.get(user.id());
            if (!enrolments.any(user.id())) {
                throw Refusal.of(HttpStatus.CONFLICT, "NO_SECOND_FACTOR");
            }
            announce(account, "recoveryCodes.renewed", "");
            return new NewCodes(recoveryCodes.replace(user.id()));
        });
    }

    /** Call it within a write. */
    boolean spendRecoveryCode(Account account, String code) {
        boolean spent = recoveryCodes.spend(account.id(), code);
        if (spent) {
            announce(account, "recoveryCodes.used", "");
        }
        return spent;
    }

    @EventListener
    void accountRescued(AccountRescued event) {
        database.write(() -> {
            Account account = lock(event.account().id());
            if (enrolments.any(account.id())) {
                removeAll(account);
                announce(account, "factors.removed", "");
            }
        });
    }

    @EventListener
    void accountDeleted(AccountDeleted event) {
        removeAll(event.account());
    }

    private void removeAll(Account account) {
        enrolments.removeAll(account.id());
        recoveryCodes.removeAll(account.id());
    }

    /** Two removals at once would otherwise each count on what the other takes away. */
    private Account lock(String userId) {
        accounts.lock(userId);
        return accounts.get(userId);
    }

    private void announce(Account account, String action, String detail) {
        cache.invalidateUser(account.id());
        audit.account(action, account.username(), detail);
        events.publishEvent(new SecurityChanged(account, Message.of("security." + action)));
    }
}
