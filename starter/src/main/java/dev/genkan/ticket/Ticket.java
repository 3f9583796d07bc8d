package dev.genkan.ticket;

import dev.genkan.Internal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a one-time token stands for.
 *
 * @param id the token's digest, which can be shown without giving the token away
 */
@Internal
public record Ticket(String id, @Nullable String userId, String payload, Instant expiresAt) {}
