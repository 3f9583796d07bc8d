package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.permission.Permission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The session as the API shows it. */
@Internal
public record SessionAnswer(User user) {

    public record User(
            String id,
            String username,
            @Nullable String email,
            boolean isAdmin,
            List<String> roles,
            List<String> permissions,
            String plan,
            String provider,
            String clientProfileId) {}

    public static SessionAnswer of(CurrentUser user) {
        return new SessionAnswer(new User(
                user.id(),
                user.username(),
                user.email(),
                user.isAdmin(),
                user.roles(),
                user.permissions().stream().map(Permission::id).toList(),
                user.plan(),
                user.provider(),
                user.profileId()));
    }
}
