package dev.genkan.identity;

import dev.genkan.Internal;
import dev.genkan.permission.PermissionSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.AuthenticatedPrincipal;

/**
 * The signed-in user, as they are at this request. Take it as a controller argument to require one, or as an
 * {@code Optional} on a public route. It is also the principal of Spring Security's {@code Authentication}.
 */
public final class CurrentUser implements AuthenticatedPrincipal {
    /** The role that holds every permission, also those added later. */
    public static final String SUPER_ADMIN = "super-admin";
    /** The owner of what belongs to the site as a whole. */
    public static final String SITE_OWNER = "__admin__";

    private final Person person;
    private final Rights rights;
    private final String plan;
    private final String provider;
    private final @Nullable Rights withheld;

    /** The user's names and picture. */
    @Internal
    public record Person(
            String id,
            String username,
            @Nullable String email,
            String profileId,
            String displayName,
            @Nullable String avatarId) {}

    /** What the user's roles add up to. */
    @Internal
    public record Rights(List<String> roles, PermissionSet permissions, boolean admin, boolean superAdmin) {
        /** Whether these include all of the others. The role super-admin is more than all of today's permissions. */
        public boolean cover(Rights others) {
            return permissions.containsAll(others.permissions)
                    && (admin || !others.admin)
                    && (roles.contains(SUPER_ADMIN) || !others.roles.contains(SUPER_ADMIN));
        }
    }

    /** For Genkan's own use; tests get a user from the test starter. */
    @Internal
    public CurrentUser(Person person, Rights rights, String plan, String provider) {
        this(person, rights, plan, provider, null);
    }

    private CurrentUser(Person person, Rights rights, String plan, String provider, @Nullable Rights withheld) {
        this.withheld = withheld;
        this.person = person;
        this.rights = rights;
        this.plan = plan;
        this.provider = provider;
    }

    /** The user of the request on this thread. */
    public static Optional<CurrentUser> find() {
        return GenkanAuthentication.current().map(GenkanAuthentication::getPrincipal);
    }

    /** The same user under a {@link RightsHold}. */
    @Internal
    public CurrentUser withRightsWithheld() {
        return new CurrentUser(person, new Rights(List.of(), PermissionSet.of(), false, false), plan, provider, rights);
    }

    /** Whether this is an administrator who has no roles or permissions until they set up a second factor. */
    public boolean needsSecondFactor() {
        return withheld != null;
    }

    /** The id, which never changes. */
    public String id() {
        return person.id();
    }

    /** The username, which the user can change. */
    public String username() {
        return person.username();
    }

    /** The e-mail address; an account from a provider may have none. */
    public @Nullable String email() {
        return person.email();
    }

    /** The id of the user's profile. */
    public String profileId() {
        return person.profileId();
    }

    /** The name to show: the one in the profile, or else the username. */
    public String displayName() {
        return person.displayName().isEmpty() ? username() : person.displayName();
    }

    /** The path of the user's picture, if they have one. */
    public @Nullable String avatarPath() {
        return person.avatarId() == null ? null : "/api/users/" + id() + "/avatar?v=" + person.avatarId();
    }

    /** The ids of the user's roles. */
    public List<String> roles() {
        return rights.roles();
    }

    /** Everything that those roles allow. */
    public PermissionSet permissions() {
        return rights.permissions();
    }

    /** Whether one of the roles opens the console. */
    public boolean isAdmin() {
        return rights.admin();
    }

    /** Whether the user has the role {@value #SUPER_ADMIN}, or else holds every permission. */
    public boolean isSuperAdmin() {
        return rights.superAdmin();
    }

    /** The id of the plan in force. */
    public String plan() {
        return plan;
    }

    /** How the user came in: {@code credentials}, {@code token} or the id of a provider. */
    public String provider() {
        return provider;
    }

    /**
     * Whose data the user works on: {@value #SITE_OWNER} for a super-admin, else their own id. A super-admin who
     * {@link #needsSecondFactor} is refused, so that what is meant for the site does not end up in their own data.
     */
    public String ownerId() {
        if (withheld != null && withheld.superAdmin()) {
            throw RightsHold.refusal();
        }
        return isSuperAdmin() ? SITE_OWNER : id();
    }

    /** The id, because a username can pass to someone else. */
    @Override
    public String getName() {
        return id();
    }

    @Override
    public String toString() {
        return username();
    }
}
