package dev.genkan.guard;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.identity.RightsHold;
import dev.genkan.permission.Permission;
import dev.genkan.problem.Refusal;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;

/** The guards as plain calls. One that fails throws a {@link Refusal}: a redirect on a page, 401 or 403 on the API. */
public final class Guards {
    private Guards() {}

    /** The signed-in user, if there is one. */
    public static Optional<CurrentUser> currentUser() {
        return CurrentUser.find();
    }

    /** Whether an administrator is signed in. Never refuses. */
    public static boolean isAdmin() {
        return currentUser().filter(CurrentUser::isAdmin).isPresent();
    }

    /** The signed-in user; a guest is sent to sign in. */
    public static CurrentUser requireUser() {
        return currentUser().orElseThrow(() -> signInRequired(false));
    }

    /** The signed-in administrator. A guest is sent to the console's sign-in, anyone else to {@code /unauthorized}. */
    public static CurrentUser requireAdmin() {
        CurrentUser user = currentUser().orElseThrow(() -> signInRequired(true));
        if (!user.isAdmin()) {
            throw forbidden();
        }
        return user;
    }

    /** The signed-in user, who must hold all of these. */
    public static CurrentUser requirePermission(Permission... permissions) {
        CurrentUser user = requireUser();
        if (!user.permissions().hasAll(permissions)) {
            throw forbidden().with("required", List.of(permissions));
        }
        return user;
    }

    /** The signed-in user, who must not have come with an API token. */
    public static CurrentUser requireSession() {
        CurrentUser user = requireUser();
        if (GenkanAuthentication.current().orElseThrow().credential().isApiToken()) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "SESSION_REQUIRED");
        }
        return user;
    }

    /** The {@link CurrentUser#ownerId owner id} of the signed-in user. */
    public static String ownerId() {
        return requireUser().ownerId();
    }

    /** The refusal for a signed-in user who may not do this. */
    public static Refusal forbidden() {
        if (currentUser().filter(CurrentUser::needsSecondFactor).isPresent()) {
            return RightsHold.refusal();
        }
        return Refusal.of(HttpStatus.FORBIDDEN, "FORBIDDEN").leadingTo("/unauthorized");
    }

    /** The refusal for a guest. */
    @Internal
    public static Refusal signInRequired(boolean asAdmin) {
        return Refusal.of(HttpStatus.UNAUTHORIZED, "UNAUTHENTICATED")
                .leadingTo(asAdmin ? "/admin/auth/signin" : "/auth/signin");
    }
}
