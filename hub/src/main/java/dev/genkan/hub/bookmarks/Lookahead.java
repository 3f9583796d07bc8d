package dev.genkan.hub.bookmarks;

/** Reads text a character at a time, with a view of the next few, and counts its lines. */
final class Lookahead {

    private final TextSource source;
    private final char[] buffer = new char[8192];
    private int position;
    private int end;
    private long line = 1;

    Lookahead(TextSource source) {
        this.source = source;
    }

    /** Negative beyond the end of the text. */
    int peek(int distance) {
        return position + distance < end || fill(distance) ? buffer[position + distance] : -1;
    }

    /** Only after {@link #peek} has shown that there is one. */
    char next() {
        char c = buffer[position++];
        if (c == '\n') {
            line++;
        }
        return c;
    }

    void skip(int count) {
        for (int i = 0; i < count; i++) {
            next();
        }
    }

    /** In any letter case. */
    boolean startsWith(String lowerCase) {
        for (int i = 0; i < lowerCase.length(); i++) {
            if (Character.toLowerCase(peek(i)) != lowerCase.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    String upcoming(int most) {
        int length = peek(most) < 0 ? end - position : most;
        return new String(buffer, position, length);
    }

    long line() {
        return line;
    }

    private boolean fill(int distance) {
        System.arraycopy(buffer, position, buffer, 0, end - position);
        end -= position;
        position = 0;
        while (end <= distance) {
            int count = source.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            end += count;
        }
        return true;
    }
}
