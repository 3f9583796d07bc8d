package dev.genkan.session;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import dev.genkan.identity.Credential;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.identity.RightsHold;
import dev.genkan.identity.SessionCache;
import dev.genkan.plan.Plans;
import dev.genkan.role.Roles;
import dev.genkan.storage.Database;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;

/** Gathers what a request needs to know of its user. */
@Internal
public final class CurrentUsers {
    private final Database database;
    private final Roles roles;
    private final Plans plans;
    private final ObjectProvider<RightsHold> holds;

    CurrentUsers(Database database, Roles roles, Plans plans, ObjectProvider<RightsHold> holds) {
        this.database = database;
        this.roles = roles;
        this.plans = plans;
        this.holds = holds;
    }

    /** Empty for an account that is gone, barred or without its profile. */
    public Optional<SessionCache.Verified> load(
            String userId, String provider, Credential credential, Instant goodUntil) {
        return person(userId).map(person -> {
            Plans.Term term = plans.termOf(userId);
            CurrentUser.Rights rights = roles.rightsOf(userId);
            CurrentUser user = new CurrentUser(person, rights, term.plan().id(), provider);
            boolean held = holds.stream().anyMatch(hold -> hold.holds(userId, rights));
            return new SessionCache.Verified(
                    new GenkanAuthentication(held ? user.withRightsWithheld() : user, credential),
                    Collections.min(List.of(goodUntil, requireNonNullElse(term.until(), Instant.MAX))));
        });
    }

    public Optional<CurrentUser.Person> person(String userId) {
        return database.sql("""
                SELECT u.username, u.email, p.id, p.display_name, p.avatar_id
                FROM genkan_user u JOIN genkan_profile p ON p.user_id = u.id WHERE u.id = ? AND NOT u.disabled""")
                .param(userId)
                .query((row, index) -> new CurrentUser.Person(
                        userId,
                        row.getString("username"),
                        row.getString("email"),
                        row.getString("id"),
                        row.getString("display_name"),
                        row.getString("avatar_id")))
                .optional();
    }
}
