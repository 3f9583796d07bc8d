package dev.genkan.hub.collection;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table that holds part of a collection. Declare one as a bean, and its rows are undoable with whatever columns they
 * have. It needs an {@code owner_id} column, and only text and whole numbers.
 *
 * @param key its primary key: its referring columns, or {@code id} if it has none
 * @param parents the table that each referring column points to; a row goes when its parent goes
 */
public record Table(String name, List<String> key, Map<String, Table> parents) {

    public Table {
        if (!Set.copyOf(key).equals(parents.isEmpty() ? Set.of("id") : parents.keySet())) {
            throw new IllegalArgumentException("An import could not match the rows of " + name + " by " + key);
        }
    }

    public static Table keyedById(String name) {
        return new Table(name, List.of("id"), Map.of());
    }

    /** How many tables must be written before this one can be. */
    public int depth() {
        return parents.values().stream()
                .mapToInt(parent -> parent.depth() + 1)
                .max()
                .orElse(0);
    }

    public List<Long> keyOf(Row row) {
        return key.stream().map(row::number).toList();
    }
}
