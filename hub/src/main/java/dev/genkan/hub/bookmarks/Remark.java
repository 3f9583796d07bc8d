package dev.genkan.hub.bookmarks;

import dev.genkan.language.Message;
import java.util.Arrays;
import java.util.List;

/** A message for the person who imports: a key of the {@code bookmarks} bundle and its arguments. */
public record Remark(String key, List<Object> arguments) {

    private static final int LONGEST_QUOTE = 80;

    public Remark {
        arguments = List.copyOf(arguments);
    }

    public Message message() {
        return new Message(key, arguments);
    }

    /** Text arguments come from the file, so they are cleaned and cut short. */
    static Remark of(String key, Object... arguments) {
        return new Remark(
                key,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof String text ? quote(text) : argument)
                        .toList());
    }

    private static String quote(String text) {
        return Text.oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text);
    }
}
