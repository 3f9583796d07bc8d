package dev.genkan.passkey;

import dev.genkan.Internal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A passkey as its owner sees it. */
@Internal
public record Passkey(
        String id, String name, Instant createdAt, @Nullable Instant lastUsedAt) {}
