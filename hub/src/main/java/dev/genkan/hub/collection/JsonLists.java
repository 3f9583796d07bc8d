package dev.genkan.hub.collection;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** A list in one column. */
public final class JsonLists {

    private JsonLists() {}

    public static String write(List<?> entries) {
        return entries.isEmpty() ? "" : JsonMapper.shared().writeValueAsString(entries);
    }

    /** An archive may have put anything there; that stays stored, and shows as no entries. */
    public static <T> List<T> read(String column, Class<T[]> type) {
        try {
            T[] entries = column.isEmpty() ? null : JsonMapper.shared().readValue(column, type);
            return entries == null
                    ? List.of()
                    : Stream.of(entries).filter(Objects::nonNull).toList();
        } catch (JacksonException notSuchAList) {
            return List.of();
        }
    }
}
