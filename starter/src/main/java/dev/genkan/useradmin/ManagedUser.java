package dev.genkan.useradmin;

import dev.genkan.Internal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user as the console shows them. */
@Internal
public record ManagedUser(
        String id,
        String username,
        String displayName,
        @Nullable String email,
        boolean emailVerified,
        boolean disabled,
        List<String> roles,
        String plan,
        @Nullable Instant planUntil,
        Instant createdAt) {}
