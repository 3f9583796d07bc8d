package dev.genkan.audit;

import dev.genkan.Internal;
import java.time.Instant;

/**
 * One line of the audit log.
 *
 * @param id rises with each entry
 * @param createdAt when it happened
 * @param kind {@code signIn}, {@code refusal}, {@code account} or {@code admin}
 * @param action what happened; its text is {@code audit.<action>}
 * @param actor the username of whoever did it, as it was then; empty for a guest
 * @param target whom or what it was done to
 * @param detail such as the real cause of a refusal
 * @param address of the client
 */
@Internal
public record AuditEntry(
        String id,
        Instant createdAt,
        String kind,
        String action,
        String actor,
        String target,
        String detail,
        String address) {}
