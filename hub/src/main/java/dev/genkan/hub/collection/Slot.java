package dev.genkan.hub.collection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands under one key of a table.
 *
 * @param row null for nothing
 */
record Slot(List<Long> key, @Nullable Row row) {}
