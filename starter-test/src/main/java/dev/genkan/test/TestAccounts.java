package dev.genkan.test;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.permission.Permission;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.plan.Plan;
import dev.genkan.plan.PlanCatalog;
import dev.genkan.plan.Plans;
import dev.genkan.role.Role;
import dev.genkan.role.Roles;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;

/** Makes an account what a test asks for. It gets no password, so nobody else can sign in to it. */
final class TestAccounts {
    private static final int SUFFIX_LENGTH = 12;

    private final Database database;
    private final Accounts accounts;
    private final Roles roles;
    private final Plans plans;
    private final PermissionCatalog permissionCatalog;
    private final PlanCatalog planCatalog;

    TestAccounts(ApplicationContext beans) {
        database = beans.getBean(Database.class);
        accounts = beans.getBean(Accounts.class);
        roles = beans.getBean(Roles.class);
        plans = beans.getBean(Plans.class);
        permissionCatalog = beans.getBean(PermissionCatalog.class);
        planCatalog = beans.getBean(PlanCatalog.class);
    }

    Login prepare(Persona persona) {
        String planId = persona.plan().isEmpty() ? planCatalog.lowest().id() : persona.plan();
        requireKnown("role", persona.roles(), roles.all().stream().map(Role::id));
        requireKnown(
                "permission",
                persona.permissions(),
                permissionCatalog.all().stream().map(Permission::id));
        requireKnown("plan", List.of(planId), planCatalog.plans().stream().map(Plan::id));
        return database.write(() -> {
            Account account = findOrCreate(persona.username());
            if (account.disabled()) {
                accounts.enable(account.id());
            }
            assignRoles(account.id(), persona);
            plans.assign(account.id(), planCatalog.find(planId).orElseThrow(), null);
            String inForce = plans.termOf(account.id()).plan().id();
            if (!persona.plan().isEmpty() && !inForce.equals(planId)) {
                throw new IllegalStateException(
                        "The application's PlanSource puts the user on '" + inForce + "', not on '" + planId + "'.");
            }
            return accounts.login(account.id()).orElseThrow();
        });
    }

    private Account findOrCreate(String asked) {
        String username = asked.isEmpty() ? "user-" + RandomTokens.next().substring(0, SUFFIX_LENGTH) : asked;
        return accounts.findByLogin(username)
                .orElseGet(() -> accounts.create(username, username + "@example.org", null));
    }

    private void assignRoles(String userId, Persona persona) {
        List<String> ids = new ArrayList<>(persona.roles());
        if (!persona.permissions().isEmpty()) {
            ids.add(roleWith(persona.permissions()));
        }
        // Past the rule that keeps the last super-admin: an earlier test may have made this account one.
        database.update("DELETE FROM genkan_user_role WHERE user_id = ?", userId);
        roles.assign(userId, ids);
    }

    private String roleWith(List<String> permissions) {
        String listed = String.join(" ", new TreeSet<>(permissions));
        String id = "test-" + RandomTokens.digest(listed).substring(0, SUFFIX_LENGTH);
        database.update("""
                INSERT INTO genkan_role (id, name, description, is_admin, permissions, created_at)
                VALUES (?, ?, '', FALSE, ?, 1) ON CONFLICT DO NOTHING""", id, id, listed);
        return id;
    }

    private static void requireKnown(String kind, List<String> asked, Stream<String> known) {
        List<String> ids = known.toList();
        for (String id : asked) {
            if (!ids.contains(id)) {
                throw new IllegalArgumentException(
                        "There is no " + kind + " '" + id + "'. The application has: " + String.join(", ", ids));
            }
        }
    }
}
