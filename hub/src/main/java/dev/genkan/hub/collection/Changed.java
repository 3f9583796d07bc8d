package dev.genkan.hub.collection;

import java.util.Optional;

/**
 * The result of a change.
 *
 * @param step empty if nothing had to be written
 */
public record Changed<T>(T value, Optional<Step> step) {}
