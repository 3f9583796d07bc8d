package dev.genkan.hub.bookmarks;

import java.io.Reader;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Rewrites bookmark HTML so that an HTML parser sees a flat run of markers with text between them: {@code <DT>} becomes
 * {@code <wbr tag=dt line=9>}, with its attributes untouched.
 *
 * <p>Bookmark files only look like HTML. Their tags are left open and many exporters escape nothing, so a parser's
 * repairs would copy links, and one {@code <script>} in a description would swallow the rest of the file.
 */
final class FlatMarkup extends Reader {

    private static final Set<String> BOUNDARIES = Set.of("dt", "dd", "dl", "/dl", "/body", "/html");
    private static final Set<String> TITLE_ENDS = Set.of("/a", "/h1", "/h3", "/li");
    private static final Set<String> TEXT_STARTS = Set.of("a", "h1", "h3");
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<(?:br|hr|/?p) ?/?>");
    private static final Pattern REFERENCE = Pattern.compile("&#?\\w{1,32};");
    private static final int LONGEST_REFERENCE = 35;
    private static final int LONGEST_TAG_NAME = 5;
    private static final int LONGEST_LINE_BREAK = 6;

    private enum Context {
        BETWEEN,
        TITLE,
        DESCRIPTION
    }

    private final TextSource source;
    private final Lookahead in;
    private final StringBuilder out = new StringBuilder("<body>");
    private int handedOver;
    private Context context = Context.BETWEEN;

    FlatMarkup(TextSource source) {
        this.source = source;
        this.in = new Lookahead(source);
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        if (handedOver == out.length()) {
            out.setLength(0);
            handedOver = 0;
            while (out.length() < length && in.peek(0) >= 0) {
                rewriteNext();
            }
        }
        int count = Math.min(length, out.length() - handedOver);
        out.getChars(handedOver, handedOver + count, buffer, offset);
        handedOver += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {
        source.close();
    }

    private void rewriteNext() {
        if (in.peek(0) != '<') {
            copyCharacter();
        } else if (context == Context.BETWEEN && in.startsWith("<!--")) {
            while (in.peek(0) >= 0 && !in.startsWith("-->")) {
                in.skip(1);
            }
        } else {
            rewriteTag(tagName());
        }
    }

    private void rewriteTag(String name) {
        if (isStructure(name)) {
            out.append("<wbr tag=\"")
                    .append(name)
                    .append("\" line=")
                    .append(in.line())
                    .append(' ');
            in.skip(1 + name.length());
            copyAttributes();
            if (name.equals("dd")) {
                context = Context.DESCRIPTION;
            } else {
                context = TEXT_STARTS.contains(name) ? Context.TITLE : Context.BETWEEN;
            }
        } else if (context == Context.DESCRIPTION
                && LINE_BREAK.matcher(in.upcoming(LONGEST_LINE_BREAK)).lookingAt()) {
            in.skip(in.upcoming(LONGEST_LINE_BREAK).indexOf('>') + 1);
            out.append('\n');
        } else {
            in.skip(1);
            out.append("&lt;");
        }
    }

    private boolean isStructure(String name) {
        return BOUNDARIES.contains(name)
                || switch (context) {
                    case BETWEEN -> TEXT_STARTS.contains(name) || name.equals("ul") || name.equals("/ul");
                    case TITLE -> TITLE_ENDS.contains(name);
                    case DESCRIPTION -> name.equals("/dd");
                };
    }

    /** Empty if what follows the bracket cannot be a tag of the format. */
    private String tagName() {
        StringBuilder name = new StringBuilder();
        while (name.length() <= LONGEST_TAG_NAME) {
            int c = in.peek(name.length() + 1);
            if (c == '>' || c <= ' ') {
                return name.toString();
            }
            name.append(Character.toLowerCase((char) c));
        }
        return "";
    }

    private void copyAttributes() {
        boolean afterEquals = false;
        for (int c = in.peek(0); c >= 0 && c != '>'; c = in.peek(0)) {
            if (afterEquals && (c == '"' || c == '\'')) {
                copyQuoted(c);
            } else if (c <= ' ' && in.startsWith(" icon=\"")) {
                skipIcon();
            } else {
                copyCharacter();
            }
            afterEquals = c == '=' || (afterEquals && c <= ' ');
        }
        if (in.peek(0) < 0) {
            throw UnreadableFile.damaged("bookmarks.cutOff");
        }
        copyCharacter();
    }

    private void copyQuoted(int quote) {
        long line = in.line();
        do {
            if (in.peek(0) == '<' && in.line() > line && in.startsWith("<dt><")) {
                throw UnreadableFile.damaged("bookmarks.openQuote", line);
            }
            copyCharacter();
        } while (in.peek(0) >= 0 && in.peek(0) != quote);
        if (in.peek(0) == quote) {
            copyCharacter();
        }
    }

    /** Icons are most of a browser's file, and none is kept. */
    private void skipIcon() {
        in.skip(" icon=\"".length());
        while (in.peek(0) >= 0 && in.next() != '"') {
            source.release();
        }
    }

    /** HTML would read the end of {@code ?a=1&copy} as a copyright sign; here a reference needs its semicolon. */
    private void copyCharacter() {
        boolean bare = in.peek(0) == '&'
                && !REFERENCE.matcher(in.upcoming(LONGEST_REFERENCE)).lookingAt();
        out.append(in.next());
        if (bare) {
            out.append("amp;");
        }
    }
}
