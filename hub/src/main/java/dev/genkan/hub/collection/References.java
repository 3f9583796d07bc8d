package dev.genkan.hub.collection;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How text in a collection refers to files and cards. */
public final class References {
    /** For a field that holds one file, or none. */
    public static final String FILE_OR_NONE = "(/api/assets/[\\w\\-]{1,100}/file)?";

    private static final Pattern FILE =
            Pattern.compile("(?<=/api/assets/)[\\w-]{1,100}(?=/file)|(?<=/api/note-cards/(?:img|file)/)[\\w-]{1,100}");
    // The target of a Markdown link, or a whole JSON string.
    private static final Pattern CARD =
            Pattern.compile("(?<=]\\(/cards/)\\d{1,10}(?=\\))|(?<=\"/cards/)\\d{1,10}(?=\\\\*\")");

    private References() {}

    public static String file(String id) {
        return "/api/assets/" + id + "/file";
    }

    public static boolean isFile(String text) {
        return !text.isEmpty() && text.matches(FILE_OR_NONE);
    }

    /** The ids of the files, in order. */
    public static List<String> files(String text) {
        return text.contains("/api/")
                ? FILE.matcher(text).results().map(MatchResult::group).toList()
                : List.of();
    }

    /** The text with other ids in its references. */
    public static String rewrite(String text, UnaryOperator<String> files, UnaryOperator<String> cards) {
        String rewritten = text.contains("/api/") ? FILE.matcher(text).replaceAll(id -> files.apply(id.group())) : text;
        return text.contains("/cards/") ? CARD.matcher(rewritten).replaceAll(id -> cards.apply(id.group())) : rewritten;
    }
}
