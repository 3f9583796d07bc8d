package dev.genkan.hub.collection;

import dev.genkan.language.Message;
import java.time.Instant;

/**
 * One change to a collection.
 *
 * @param actor the username of whoever made it
 */
public record Step(long id, Message label, String actor, boolean undone, Instant createdAt) {}
