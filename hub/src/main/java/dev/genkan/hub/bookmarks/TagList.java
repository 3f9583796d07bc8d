package dev.genkan.hub.bookmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** Tags in one piece of text: with separators between them, or as a JSON array. */
final class TagList {

    private TagList() {}

    static List<String> parse(String text, char separator) {
        String trimmed = text.strip();
        if (trimmed.startsWith("[") && trimmed.endsWith("]")) {
            return parseJson(trimmed).orElseGet(() -> Text.split(text, separator));
        }
        return Text.split(text, separator);
    }

    /** With commas where that reads back the same, else as JSON. */
    static String format(List<String> tags) {
        String plain = String.join(",", tags);
        return parse(plain, ',').equals(tags) ? plain : formatJson(tags);
    }

    static String formatJson(List<String> tags) {
        return JsonMapper.shared().writeValueAsString(tags);
    }

    private static Optional<List<String>> parseJson(String text) {
        try (JsonParser json = JsonMapper.shared().createParser(text)) {
            List<String> tags = new ArrayList<>();
            json.nextToken();
            while (json.nextToken() == JsonToken.VALUE_STRING) {
                tags.add(Text.clean(json.getString()));
            }
            tags.removeIf(String::isEmpty);
            boolean whole = json.currentToken() == JsonToken.END_ARRAY && json.nextToken() == null;
            return whole ? Optional.of(List.copyOf(tags)) : Optional.empty();
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }
}
