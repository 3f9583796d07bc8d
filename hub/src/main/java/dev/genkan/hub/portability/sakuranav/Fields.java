package dev.genkan.hub.portability.sakuranav;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** A row of SakuraNav's, from which each known column is taken. What is left is kept as it is. */
final class Fields {
    static final JsonMapper JSON = JsonMapper.shared();

    private final Map<String, Object> rest = new LinkedHashMap<>();

    Fields(Map<String, ?> row) {
        row.forEach((name, value) -> {
            if (value != null && !name.equals("owner_id")) {
                rest.put(name, value);
            }
        });
    }

    /** The first of these columns that has text; older versions have other names. All of them are taken. */
    String text(String... names) {
        return Stream.of(names)
                .map(rest::remove)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .filter(text -> !text.isEmpty())
                .toList()
                .stream()
                .findFirst()
                .orElse("");
    }

    double number(double usual, String... names) {
        String text = text(names);
        return text.matches("-?\\d{1,15}(\\.\\d+)?")
                ? Double.parseDouble(text)
                : text.equals("true") ? 1 : text.equals("false") ? 0 : usual;
    }

    boolean flag(boolean usual, String... names) {
        return number(usual ? 1 : 0, names) != 0;
    }

    /** A column that holds JSON. One that cannot be read stays in the rest. */
    JsonNode json(String... names) {
        String text = text(names);
        try {
            return JSON.readTree(text);
        } catch (JacksonException malformed) {
            rest.put("unreadable_" + names[0], text);
            return MissingNode.getInstance();
        }
    }

    /** Turns a time into milliseconds under the same name. One that cannot be read is left out. */
    void time(String name) {
        try {
            rest.put(
                    name,
                    Instant.parse(text(name).replaceFirst("^(\\S+) ([\\d:.]+)$", "$1T$2Z"))
                            .toEpochMilli());
        } catch (DateTimeException | ArithmeticException unreadable) {
            rest.remove(name);
        }
    }

    Fields put(String name, Object value) {
        rest.put(name, value);
        return this;
    }

    Map<String, Object> members() {
        return rest;
    }
}
