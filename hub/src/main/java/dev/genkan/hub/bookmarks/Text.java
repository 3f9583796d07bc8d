package dev.genkan.hub.bookmarks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tidies the text of one field. */
final class Text {

    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");

    private Text() {}

    /** Line breaks become {@code \n}; other control characters, except tab, and halves of characters go. */
    static String clean(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder cleaned = new StringBuilder(text.length());
        TERMINAL_COLOUR
                .matcher(text)
                .replaceAll("")
                .replace("\r\n", "\n")
                .codePoints()
                .forEach(c -> {
                    if (c == '\r' || c == '\f' || c == 0x0B || c == 0x85) {
                        cleaned.append('\n');
                    } else if (c > Character.MAX_VALUE || isPlain((char) c)) {
                        cleaned.appendCodePoint(c);
                    }
                });
        return cleaned.toString();
    }

    /** Clean, and without spaces of any kind at either end. */
    static String trimmed(String text) {
        String cleaned = clean(text);
        int start = 0;
        int end = cleaned.length();
        while (start < end && isSpace(cleaned.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cleaned.charAt(end - 1))) {
            end--;
        }
        return cleaned.substring(start, end);
    }

    /** Trimmed, and each run of spaces, tabs and line breaks made one space. */
    static String oneLine(String text) {
        String line = trimmed(text).replace('\n', ' ').replace('\t', ' ');
        return line.contains("  ") ? line.replaceAll(" {2,}", " ") : line;
    }

    /** The trimmed parts that are not empty. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            String part = trimmed(text.substring(start, end));
            if (!part.isEmpty()) {
                parts.add(part);
            }
            start = end + 1;
        }
        return List.copyOf(parts);
    }

    /** For comparing with a fixed word, in any case or width and with or without a full stop. */
    static String keyword(String text) {
        String word = lowerCase(Normalizer.normalize(trimmed(text), Normalizer.Form.NFKC));
        return word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    }

    static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static boolean isPlain(char c) {
        return c == '\n' || c == '\t' || !(Character.isISOControl(c) || Character.isSurrogate(c));
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
