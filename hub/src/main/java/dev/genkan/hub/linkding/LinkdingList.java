package dev.genkan.hub.linkding;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A list as linkding answers it. */
record LinkdingList<T>(
        long count, @Nullable String next, @Nullable String previous, Collection<T> results) {}
