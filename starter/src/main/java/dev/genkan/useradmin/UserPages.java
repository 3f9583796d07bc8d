package dev.genkan.useradmin;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Field;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Paging;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.PlanNames;
import dev.genkan.role.Roles;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireAdmin
@RequirePermission("users:read")
final class UserPages {
    private static final String ONE = "/admin/users/{id}";

    private final ManagedUsers users;
    private final UserEdits edits;
    private final Roles roles;
    private final PlanCatalog plans;
    private final PasswordPolicy policy;
    private final Confirmation confirmation;

    record Access(
            @NotNull @OneOf({"disable", "enable", "signOut"})
            String action) {}

    record Deletion(@Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "deletion";
        }
    }

    UserPages(
            ManagedUsers users,
            UserEdits edits,
            Roles roles,
            PlanCatalog plans,
            PasswordPolicy policy,
            Confirmation confirmation) {
        this.users = users;
        this.edits = edits;
        this.roles = roles;
        this.plans = plans;
        this.policy = policy;
        this.confirmation = confirmation;
    }

    @GetMapping("/admin/users")
    View list(Page page, Form<ManagedUsers.Filter> filter, Paging paging) {
        return page.show(
                        page.text("users"),
                        page.template(
                                "useradmin/list",
                                Map.of(
                                        "users",
                                        users.list(filter.valid(), paging),
                                        "filter",
                                        filter,
                                        "roles",
                                        roles.all())))
                .layout(Screen.Layout.CONSOLE);
    }

    @GetMapping("/admin/new-user")
    @RequirePermission("users:create")
    View newUser(Page page, Form<UserEdits.NewUser> form) {
        return page.show(
                        page.text("users.new"),
                        page.template("useradmin/create", Map.of("form", form, "policy", policy)))
                .layout(Screen.Layout.CONSOLE);
    }

    @PostMapping("/admin/new-user")
    @RequirePermission("users:create")
    View create(Page page, Form<UserEdits.NewUser> form) {
        return form.submit(
                request -> page.redirect("/admin/users/" + edits.create(request).id(), "notice.saved"),
                () -> newUser(page, form));
    }

    @GetMapping(ONE)
    View user(Page page, @PathVariable String id) {
        return show(page, id, "");
    }

    @PostMapping(ONE + "/roles")
    @RequirePermission("users:assignRoles")
    View setRoles(Page page, @PathVariable String id, Form<UserEdits.RoleChange> form) {
        return submit(page, id, form, request -> edits.setRoles(id, request));
    }

    @PostMapping(ONE + "/plan")
    @RequirePermission("users:update")
    View setPlan(Page page, @PathVariable String id, Form<UserEdits.PlanChange> form) {
        return submit(page, id, form, request -> edits.setPlan(id, request));
    }

    @PostMapping(ONE + "/access")
    @RequirePermission("users:update")
    View setAccess(Page page, @PathVariable String id, Form<Access> form) {
        return submit(page, id, form, request -> {
            if (request.action().equals("signOut")) {
                edits.endSessions(id);
            } else {
                edits.setDisabled(id, request.action().equals("disable"));
            }
        });
    }

    @PostMapping(ONE + "/reset-link")
    @RequirePermission("users:update")
    View resetLink(Page page, @PathVariable String id, Form<Confirmation.Request> form) {
        return form.submit(
                request -> show(page, id, edits.resetLink(id, request.confirmPassword())), () -> user(page, id));
    }

    @PostMapping(ONE + "/delete")
    @RequirePermission("users:delete")
    View delete(Page page, @PathVariable String id, Form<Deletion> form) {
        return form.submit(
                request -> edits.delete(id, request.confirmPassword()),
                page.redirect("/admin/users", "notice.deleted"),
                () -> user(page, id));
    }

    private <T> View submit(Page page, String id, Form<T> form, Consumer<T> action) {
        return form.submit(action, page.redirect("/admin/users/" + id, "notice.done"), () -> user(page, id));
    }

    private View show(Page page, String id, String resetLink) {
        ManagedUser user = users.get(id);
        CurrentUser.Rights own = roles.rightsOf(Guards.requireUser().id());
        Instant until = user.planUntil();
        Map<String, Form<?>> forms = Map.of(
                "roles",
                page.form(UserEdits.RoleChange.class).prefill("roles", user.roles()),
                "plan",
                page.form(UserEdits.PlanChange.class)
                        .prefill("plan", user.plan())
                        .prefill(
                                "until",
                                until == null ? null : LocalDate.ofInstant(until.minusMillis(1), ZoneOffset.UTC)),
                "access",
                page.form(Access.class),
                "reset",
                page.form(Confirmation.Request.class),
                "delete",
                page.form(Deletion.class));
        Map<String, Object> parameters = Map.of(
                "user",
                user,
                "forms",
                forms,
                "confirmation",
                confirmation,
                "resetLink",
                resetLink,
                "changeable",
                own.cover(roles.rightsOf(id)),
                "roles",
                roles.all().stream().filter(role -> own.cover(role.rights())).toList(),
                "plans",
                plans.plans().stream()
                        .map(plan -> new Field.Option(plan.id(), page.text(PlanNames.of(plan.id())), ""))
                        .toList());
        return page.show(user.username(), page.template("useradmin/user", parameters))
                .layout(Screen.Layout.CONSOLE);
    }
}
