package dev.genkan.useradmin;

import static java.util.Objects.requireNonNull;

import dev.genkan.account.Account;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.Accounts;
import dev.genkan.account.Username;
import dev.genkan.audit.AuditLog;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.Guards;
import dev.genkan.identity.CurrentUser;
import dev.genkan.password.NewPassword;
import dev.genkan.plan.Plan;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.Plans;
import dev.genkan.problem.Refusal;
import dev.genkan.recovery.ResetLinks;
import dev.genkan.role.Roles;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes users in an administrator's name. Nobody who holds more than the administrator can be changed. */
final class UserEdits {
    private static final Duration LINK_LIFE = Duration.ofDays(1);

    private final Accounts accounts;
    private final Roles roles;
    private final Plans plans;
    private final PlanCatalog catalog;
    private final ResetLinks resetLinks;
    private final Confirmation confirmation;
    private final AuditLog audit;
    private final Clock clock;

    record NewUser(
            @Username String username,
            @Email @Size(max = 254) @Nullable String email,
            @NewPassword @Nullable String password) {
        NewUser {
            username = Normalise.trim(username);
            email = Normalise.blankToNull(email);
            password = Normalise.exact(password).isEmpty() ? null : password;
        }

        @Override
        public String toString() {
            return username;
        }
    }

    record RoleChange(@NotNull List<String> roles, @Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "role change";
        }
    }

    /** The end is an instant, or a day in UTC that still counts. */
    record PlanChange(@NotBlank String plan, @Nullable String until) {
        PlanChange {
            plan = Normalise.trim(plan);
            until = Normalise.blankToNull(until);
        }
    }

    UserEdits(
            Accounts accounts,
            Roles roles,
            Plans plans,
            PlanCatalog catalog,
            ResetLinks resetLinks,
            Confirmation confirmation,
            AuditLog audit,
            Clock clock) {
        this.accounts = accounts;
        this.roles = roles;
        this.plans = plans;
        this.catalog = catalog;
        this.resetLinks = resetLinks;
        this.confirmation = confirmation;
        this.audit = audit;
        this.clock = clock;
    }

    Account create(NewUser request) {
        Account account = accounts.create(request.username(), request.email(), request.password());
        audit.admin("user.created", account.username(), "");
        return account;
    }

    void setDisabled(String id, boolean disabled) {
        change(
                id,
                disabled ? "user.disabled" : "user.enabled",
                "",
                disabled ? () -> accounts.disable(id) : () -> accounts.enable(id));
    }

    void endSessions(String id) {
        change(id, "user.signedOut", "", () -> accounts.endSessions(id));
    }

    void delete(String id, @Nullable String password) {
        confirmation.require(password);
        change(id, "user.deleted", "", () -> accounts.delete(id));
    }

    void setRoles(String id, RoleChange request) {
        CurrentUser actor = confirmation.require(request.confirmPassword());
        List<String> wanted = Normalise.list(request.roles());
        change(id, "user.roles", String.join(", ", wanted), () -> {
            wanted.stream()
                    .flatMap(roleId -> roles.find(roleId).stream())
                    .forEach(role -> roles.requireHeld(actor.id(), role.rights(), "NOT_HELD"));
            roles.assign(id, wanted);
            accounts.changed(id, AccountChanged.Change.ROLES);
        });
    }

    void setPlan(String id, PlanChange request) {
        Plan plan = catalog.find(request.plan())
                .orElseThrow(() -> Refusal.invalid(
                        "plan",
                        "validation.oneOf",
                        Map.of("value", catalog.plans().stream().map(Plan::id).collect(Collectors.joining(", ")))));
        Instant until = request.until() == null ? null : end(request.until());
        change(id, "user.plan", plan.id() + (until == null ? "" : " → " + until), () -> plans.assign(id, plan, until));
    }

    String resetLink(String id, @Nullable String password) {
        Guards.requireSession();
        CurrentUser actor = confirmation.require(password);
        AtomicReference<String> link = new AtomicReference<>();
        change(id, "user.resetLink", "", () -> link.set(resetLinks.issueAs(actor, accounts.get(id), LINK_LIFE)));
        return requireNonNull(link.get());
    }

    /** Under the lock of all role changes, so that nobody is promoted between the check and the change. */
    private void change(String id, String action, String detail, Runnable change) {
        roles.keepingASuperAdmin(() -> {
            Account account = accounts.get(id);
            roles.requireHeld(Guards.requireUser().id(), roles.rightsOf(id), "HOLDS_MORE");
            change.run();
            audit.admin(action, account.username(), detail);
        });
    }

    private Instant end(String text) {
        if (!text.matches("\\d{4}-.*")) {
            throw Refusal.invalid("until", "validation.date");
        }
        try {
            Instant end = text.contains("T")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDate.parse(text)
                            .plusDays(1)
                            .atStartOfDay(ZoneOffset.UTC)
                            .toInstant();
            if (end.isAfter(clock.instant())) {
                return end;
            }
            throw Refusal.invalid("until", "validation.future");
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("until", "validation.date");
        }
    }
}
