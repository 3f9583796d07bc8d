package dev.genkan.hub.portability.archive;

import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Table;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.type.TypeReference;

/** Turns the members of an archive's row into the columns that a table has now, and back. The rest goes into "extra". */
final class Columns {

    private static final TypeReference<TreeMap<String, Object>> MEMBERS = new TypeReference<>() {};

    private final Table table;
    private final Map<String, Boolean> numeric;

    Columns(Table table, Map<String, Boolean> numeric) {
        this.table = table;
        this.numeric = numeric;
    }

    boolean has(String column) {
        return numeric.containsKey(column);
    }

    /** The function is given each text, to rewrite its references. */
    Row toRow(Map<String, Object> members, UnaryOperator<String> rewrite) {
        Row row = Row.empty();
        Map<String, Object> extra = new TreeMap<>();
        members.forEach((name, value) -> {
            if (value == null || Layout.LEFT_OUT.contains(name)) {
                return;
            }
            if (!has(name)) {
                extra.put(name, value);
            } else {
                row.set(
                        name,
                        numeric.getOrDefault(name, false) ? number(name, value) : rewrite.apply(text(name, value)));
            }
        });
        return has("extra")
                ? row.set(
                        "extra",
                        extra.isEmpty() ? "" : rewrite.apply(Normalise.storable(Layout.JSON.writeValueAsString(extra))))
                : row;
    }

    Map<String, Object> toMembers(Row row, UnaryOperator<String> rewrite) {
        Map<String, Object> members = row.text("extra").isEmpty()
                ? new TreeMap<>()
                : Layout.JSON.readValue(rewrite.apply(row.text("extra")), MEMBERS);
        row.values().forEach((name, value) -> {
            if (value != null && !Layout.LEFT_OUT.contains(name)) {
                members.put(name, value instanceof String text ? rewrite.apply(text) : value);
            }
        });
        return members;
    }

    /** The id in this member. */
    long id(Map<String, Object> members, String name) {
        return number(name, members.getOrDefault(name, ""));
    }

    private long number(String name, @Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        // Only times and ids may outgrow a 32-bit column.
        if (value instanceof Integer
                || (value instanceof Long large && (name.matches(".*(_at|id)") || large == large.intValue()))) {
            return ((Number) value).longValue();
        }
        throw wrong(name);
    }

    private String text(String name, Object value) {
        if (value instanceof String text) {
            return Normalise.storable(text);
        }
        throw wrong(name);
    }

    private Refusal wrong(String column) {
        return Refusal.of(HttpStatus.BAD_REQUEST, "ARCHIVE_BAD_VALUE", Layout.name(table), column);
    }
}
