package dev.genkan.plan;

import dev.genkan.Internal;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.Accounts;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/** Who is on which plan. */
public final class Plans {
    private final Database database;
    private final PlanCatalog catalog;
    private final PlanSource source;
    private final Accounts accounts;
    private final Clock clock;

    /**
     * A plan for a time.
     *
     * @param plan the plan
     * @param until when it ends and the lowest plan returns; null for never
     */
    public record Term(Plan plan, @Nullable Instant until) {}

    Plans(Database database, PlanCatalog catalog, ObjectProvider<PlanSource> source, Accounts accounts, Clock clock) {
        this.database = database;
        this.catalog = catalog;
        this.source = userId -> Optional.ofNullable(source.getIfAvailable()).flatMap(bean -> bean.planOf(userId));
        this.accounts = accounts;
        this.clock = clock;
    }

    /** The plan that a user is on now. */
    public Term termOf(String userId) {
        return billed(userId)
                .orElseGet(() -> database.sql("SELECT plan, plan_until FROM genkan_user WHERE id = ?")
                        .param(userId)
                        .query((row, index) -> assigned(row))
                        .optional()
                        .orElseThrow(Refusal::notFound));
    }

    /** The plans of many users by their ids, with one query. A user who does not exist is left out. */
    public Map<String, Term> termsOf(Collection<String> userIds) {
        Map<String, Term> terms = new HashMap<>();
        if (!userIds.isEmpty()) {
            database.sql("SELECT id, plan, plan_until FROM genkan_user WHERE id IN (:ids)")
                    .param("ids", userIds)
                    .query(row -> {
                        terms.put(row.getString("id"), termOf(row));
                    });
        }
        return terms;
    }

    /** The guard for a user. A controller can take the signed-in user's as an argument. */
    public PlanGuard guard(String userId) {
        return new PlanGuard(catalog, termOf(userId).plan());
    }

    /** The plan, for a row of {@code genkan_user} that is at hand. */
    @Internal
    public Term termOf(ResultSet user) throws SQLException {
        return billed(user.getString("id")).orElse(assigned(user));
    }

    /** Puts a user on a plan, for good or until a time. It counts from their next request. */
    public void assign(String userId, Plan plan, @Nullable Instant until) {
        database.write(() -> {
            database.update(
                    "UPDATE genkan_user SET plan = ?, plan_until = ? WHERE id = ?",
                    plan.id(),
                    until == null ? null : until.toEpochMilli(),
                    userId);
            accounts.changed(userId, AccountChanged.Change.PLAN);
        });
    }

    private Optional<Term> billed(String userId) {
        return source.planOf(userId).flatMap(catalog::find).map(plan -> new Term(plan, null));
    }

    private Term assigned(ResultSet user) throws SQLException {
        Instant until = Database.time(user, "plan_until");
        return Optional.ofNullable(user.getString("plan"))
                .flatMap(catalog::find)
                .filter(plan -> until == null || until.isAfter(clock.instant()))
                .map(plan -> new Term(plan, until))
                .orElse(new Term(catalog.lowest(), null));
    }
}
