package dev.genkan.language;

import java.util.List;

/**
 * A text that is not yet in any language.
 *
 * @param key the key in the text bundles
 * @param arguments the values for {0}, {1} and so on, or a single map for named placeholders. An argument that is a
 *     message is translated too
 */
public record Message(String key, List<Object> arguments) {

    static final String FIRST_KNOWN = "?";

    /** Copies the arguments. */
    public Message {
        arguments = List.copyOf(arguments);
    }

    /** The message with this key and these arguments. */
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** A text that is shown as it is in every language. */
    public static Message literal(String text) {
        return of("literal", text);
    }

    /** The text with this key if there is one, else the fallback as it is. */
    public static Message orElse(String key, String fallback) {
        return of(FIRST_KNOWN, key, fallback);
    }
}
